package dev.coglcd.bus;

/** What the bytes of one transfer are. */
public enum Transfer {
  /** Bytes with A0 low: commands when written, the status when read. */
  COMMAND,
  /** Bytes with A0 high. */
  DATA,
  /** The bytes of one I2C write after the address, control bytes included. */
  I2C
}
