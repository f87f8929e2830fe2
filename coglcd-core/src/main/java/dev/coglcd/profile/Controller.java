package dev.coglcd.profile;

import dev.coglcd.bus.BusKind;
import java.util.List;

/** The controller chips. */
public enum Controller {
  /** 132x65, mono, with a static indicator. */
  ST7565R(132, 64, 13.5),
  /** 132x65, mono. */
  ST7567(132, 64, 13.5),
  /** 256x162, mono or four grays. */
  ST75256(256, 162, 18.0);

  private final int columns;
  private final int lines;
  private final double voltageLimit;

  Controller(int columns, int lines, double voltageLimit) {
    this.columns = columns;
    this.lines = lines;
    this.voltageLimit = voltageLimit;
  }

  /** Returns the number of RAM columns. */
  public int columns() {
    return columns;
  }

  /** Returns the number of RAM lines, without the icon row. */
  public int lines() {
    return lines;
  }

  /** Returns the highest V0, in volts, that any profile may allow. */
  public double voltageLimit() {
    return voltageLimit;
  }

  /** Returns the fastest SPI clock that the datasheet allows at 3.3 V. */
  public long maxSpiHz() {
    return this == ST75256 ? 12_500_000 : 20_000_000;
  }

  /** Tells whether the chip has a mode with four levels. */
  public boolean hasGray() {
    return this == ST75256;
  }

  /** Returns the buses that the chip speaks. */
  public List<BusKind> buses() {
    return this == ST75256
        ? List.of(BusKind.values())
        : List.of(BusKind.SPI, BusKind.PARALLEL_6800, BusKind.PARALLEL_8080);
  }
}
