package dev.coglcd.plan;

import dev.coglcd.bus.BusCost;

/**
 * The time that a stretch of bytes with one A0 level takes once it is framed.
 *
 * @param bus the costs of the bus
 * @param i2c whether bytes go with control bytes
 */
public record WireCost(BusCost bus, boolean i2c) {
  /** The most that precedes a window's data in its I2C transaction: 7 pairs and a control byte. */
  private static final int I2C_WINDOW_HEADER = 15;

  /** Tells whether a control byte before each byte costs less than ending the I2C transaction. */
  public boolean pairsAreCheaper(int bytes) {
    return i2c && bus.nanos(0, 2L * bytes) <= bus.nanos(1, bytes + 1L);
  }

  /** Returns the time of a command, or of its parameters, when more follows. */
  long brief(int bytes) {
    return pairsAreCheaper(bytes)
        ? bus.nanos(0, 2L * bytes)
        : bus.nanos(1, bytes + (i2c ? 1L : 0L));
  }

  /** Returns the time of picture data, in as many transfers as it needs. */
  long data(int bytes) {
    int room = bus.maxTransfer() - (i2c ? 1 : 0);
    int load = bytes + (i2c ? I2C_WINDOW_HEADER - 1 : 0);
    long transfers = load <= room ? 1 : (load + room - 1) / room;
    return bus.nanos(transfers, bytes + (i2c ? transfers : 0));
  }

  /** Returns the time of one more byte of a long run, with its share of a transfer. */
  long perByte() {
    return bus.nanosPerByte() + bus.nanosPerTransfer() / bus.maxTransfer();
  }
}
