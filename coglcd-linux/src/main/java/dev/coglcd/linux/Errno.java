package dev.coglcd.linux;

/** Linux's error numbers, as on x86, ARM and RISC-V. */
final class Errno {
  static final int EPERM = 1;
  static final int ENOENT = 2;
  static final int EIO = 5;
  static final int ENXIO = 6;
  static final int EACCES = 13;
  static final int EBUSY = 16;
  static final int ENODEV = 19;
  static final int EISDIR = 21;
  static final int EINVAL = 22;
  static final int ENOTTY = 25;
  static final int EMSGSIZE = 90;
  static final int EOPNOTSUPP = 95;
  static final int ESHUTDOWN = 108;
  static final int ETIMEDOUT = 110;
  static final int EREMOTEIO = 121;

  private Errno() {}

  static String describe(int errno) {
    String text =
        switch (errno) {
          case EPERM, EACCES -> "permission denied";
          case EIO, EREMOTEIO -> "input/output error";
          case ENXIO, ENODEV, ESHUTDOWN -> "the device is gone";
          case EBUSY -> "the device is busy";
          case EISDIR -> "it is a folder";
          case EINVAL -> "the driver refused the request";
          case ETIMEDOUT -> "timed out";
          default -> "system error";
        };
    return text + " (errno " + errno + ")";
  }
}
