package dev.coglcd.emulator.report;

/** What the stamp of a {@link Moment} counts. */
public enum Scale {
  PICOSECONDS,
  SAMPLES,
  LINES;

  /** Returns a stamp as the user would look it up. */
  public String describe(long stamp) {
    return switch (this) {
      case PICOSECONDS -> Words.instant(stamp);
      case SAMPLES -> "sample " + stamp;
      case LINES -> "line " + stamp;
    };
  }
}
