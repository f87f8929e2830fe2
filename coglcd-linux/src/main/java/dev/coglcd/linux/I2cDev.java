package dev.coglcd.linux;

import dev.coglcd.bus.BusException;

/**
 * One address on a {@code /dev/i2c-*}. It uses I2C_RDWR, because write() may cut a message
 * silently.
 */
final class I2cDev {
  static final int LARGEST_MESSAGE = 8192;

  private static final int CLAIM_ADDRESS = 0x0703;
  private static final int GET_FUNCTIONS = 0x0705;
  private static final int TRANSFER = 0x0707;
  private static final int FUNCTION_PLAIN_I2C = 0x1;
  private static final int FUNCTION_PROTOCOL_MANGLING = 0x4;
  private static final int FLAG_READ = 0x0001;
  private static final int FLAG_IGNORE_NAK = 0x1000;

  // struct i2c_msg, whose pointer makes it 12 or 16 bytes long
  private static final int MESSAGE_FLAGS = 2;
  private static final int MESSAGE_LENGTH = 4;
  private static final int MESSAGE_BUFFER = 8;

  private final DeviceFile file;
  private final int address;
  private final int flags;
  private final NativeBuffer buffer = new NativeBuffer(LARGEST_MESSAGE);
  private final NativeBuffer message = new NativeBuffer(MESSAGE_BUFFER + Long.BYTES);
  private final NativeBuffer messageList = new NativeBuffer(2 * Long.BYTES);

  I2cDev(Kernel kernel, DeviceFile file, int address, boolean ignoreNak) {
    this.file = file;
    this.address = address;
    flags = ignoreNak ? FLAG_IGNORE_NAK : 0;
    int word = kernel.wordBytes();
    NativeBuffer answer = new NativeBuffer(Long.BYTES);
    file.identify(DeviceFile.Kind.I2C, GET_FUNCTIONS, answer);
    long functions = word == Long.BYTES ? answer.bytes().getLong(0) : answer.bytes().getInt(0);
    if ((functions & FUNCTION_PLAIN_I2C) == 0) {
      throw new BusException(
          file.name() + " speaks only SMBus: use another adapter (i2cdetect -l lists them)");
    }
    if (ignoreNak && (functions & FUNCTION_PROTOCOL_MANGLING) == 0) {
      throw new BusException(
          file.name()
              + " cannot ignore a missing ACK: leave out ignore-nak, or use the i2c-gpio driver");
    }
    if (file.ioctl(CLAIM_ADDRESS, address) == -Errno.EBUSY) {
      throw new BusException(
          where() + " is busy, held by a kernel driver: remove its overlay or unbind it");
    }
    message.bytes().putShort(0, (short) address);
    message.putWord(MESSAGE_BUFFER, buffer.address(), word);
    messageList.putWord(0, message.address(), word);
    messageList.bytes().putInt(word, 1);
  }

  int address() {
    return address;
  }

  void write(byte[] bytes, int offset, int length) {
    buffer.bytes().put(0, bytes, offset, checked(length));
    transfer(flags, length);
  }

  void read(byte[] into, int offset, int length) {
    transfer(flags | FLAG_READ, checked(length));
    buffer.bytes().get(0, into, offset, length);
  }

  private static int checked(int length) {
    if (length > LARGEST_MESSAGE) {
      throw new IllegalArgumentException(
          "an I2C message holds at most " + LARGEST_MESSAGE + " bytes, not " + length);
    }
    return length;
  }

  private void transfer(int messageFlags, int length) {
    message
        .bytes()
        .putShort(MESSAGE_FLAGS, (short) messageFlags)
        .putShort(MESSAGE_LENGTH, (short) length);
    int result = file.ioctl(TRANSFER, messageList.address());
    if (result == 1) {
      return;
    }
    throw switch (-result) {
      case Errno.ENXIO, Errno.EREMOTEIO, Errno.EIO ->
          new BusException(
              "nothing answers at "
                  + where()
                  + ": check SDA, SCL, power, that reset is high and CS low, and the address (0x3c"
                  + " to 0x3f, by pins D7 and D6); if the glass's ACK is too weak, use ignore-nak");
      case 0, Errno.EOPNOTSUPP, Errno.EINVAL, Errno.EMSGSIZE ->
          new BusException(
              "short write: "
                  + file.name()
                  + " did not take a message of "
                  + length
                  + " bytes; set a lower max-transfer, such as 32");
      case Errno.ETIMEDOUT ->
          new BusException(
              "a message of "
                  + length
                  + " bytes to "
                  + where()
                  + " timed out: check the pull-ups, or set a lower max-transfer, such as 256");
      default -> file.failure("transfer", result);
    };
  }

  private String where() {
    return "I2C address 0x" + Integer.toHexString(address) + " on " + file.name();
  }
}
