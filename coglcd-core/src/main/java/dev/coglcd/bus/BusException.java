package dev.coglcd.bus;

/** A device could not be opened, or a transfer failed. The message says what to do about it. */
public final class BusException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates one with a message for the user. */
  public BusException(String message) {
    super(message);
  }

  /** Creates one with a message for the user and the failure behind it. */
  public BusException(String message, Throwable cause) {
    super(message, cause);
  }
}
