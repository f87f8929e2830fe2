package dev.coglcd.linux;

import dev.coglcd.bus.BusCost;
import dev.coglcd.bus.BusKind;
import dev.coglcd.bus.Transfer;
import java.util.Map;

/**
 * The 6800 and 8080 interfaces on GPIO lines. The data lines have a request of their own, because
 * turning a request round drives all its other outputs low.
 */
final class ParallelBus extends WiredBus {
  /** Covers the longest strobe and access times at 3.3 V. A system call is seldom faster anyway. */
  private static final long STROBE_NANOS = 200;

  private final PinGroup data;
  private final int writeStrobe;
  private final int readStrobe;
  private final int readSelect;
  private final int activeLevel;
  private boolean driving = true;

  ParallelBus(BusKind kind, Map<Pin, LineFinder.Line> lines, Resources resources) {
    super(kind, BusCost.typical(kind), lines, resources);
    data = new PinGroup(Pin.DATA, 0, lines, resources);
    boolean motorola = kind == BusKind.PARALLEL_6800;
    writeStrobe = control.bit(motorola ? Pin.E : Pin.WR);
    readStrobe = control.bit(motorola ? Pin.E : Pin.RD);
    readSelect = control.bit(Pin.RW);
    activeLevel = motorola ? -1 : 0;
  }

  @Override
  public void write(Transfer transfer, byte[] bytes, int offset, int length) {
    // A read that failed half way may have left the chip driving the data lines.
    rest();
    if (!driving) {
      data.makeOutputs();
      driving = true;
    }
    control.set(a0 | readSelect, a0For(transfer));
    control.set(chipSelect, 0);
    for (int i = 0; i < length; i++) {
      data.set(0xff, bytes[offset + i]);
      strobe(writeStrobe, activeLevel);
      strobe(writeStrobe, ~activeLevel);
    }
    rest();
  }

  @Override
  public boolean canRead() {
    return (readSelect | control.bit(Pin.RD)) != 0;
  }

  @Override
  public void read(Transfer transfer, byte[] into, int offset, int length) {
    wired(kind() == BusKind.PARALLEL_6800 ? Pin.RW : Pin.RD);
    rest();
    driving = false;
    data.makeInputs();
    control.set(a0 | readSelect, a0For(transfer) | readSelect);
    control.set(chipSelect, 0);
    for (int i = 0; i < length; i++) {
      strobe(readStrobe, activeLevel);
      into[offset + i] = (byte) data.get();
      strobe(readStrobe, ~activeLevel);
    }
    rest();
  }

  private void rest() {
    control.set(writeStrobe | readStrobe, ~activeLevel);
    control.set(chipSelect, chipSelect);
  }

  private void strobe(int pin, int level) {
    control.set(pin, level);
    long start = System.nanoTime();
    while (System.nanoTime() - start < STROBE_NANOS) {
      Thread.onSpinWait();
    }
  }
}
