package dev.coglcd.emulator.wire;

/** Takes the control bytes out of I2C writes. */
public final class I2cFraming {
  private static final int ONE_BYTE_FOLLOWS = 0x80;
  private static final int A0 = 0x40;

  private final Receiver receiver;
  private boolean controlDue = true;
  private int control;

  /** Passes the payload on to a receiver. */
  public I2cFraming(Receiver receiver) {
    this.receiver = receiver;
  }

  /** A write begins. */
  public void start() {
    controlDue = true;
  }

  /** Takes the next byte after the address. */
  public void write(int value) {
    if (controlDue) {
      control = value;
      controlDue = false;
    } else {
      receiver.write((control & A0) != 0, value);
      controlDue = (control & ONE_BYTE_FOLLOWS) != 0;
    }
  }

  /** Reads the status or the RAM, as the last control byte said. */
  public int read() {
    return receiver.read((control & A0) != 0);
  }
}
