package dev.coglcd.assets.picture;

/** The one formula for a pixel's tone. It rounds down, so "under 128" holds exactly. */
final class Luma {
  private Luma() {}

  /** For samples from 0 to {@code full}. */
  static byte of(int red, int green, int blue, int full) {
    return (byte) (weighted(red, green, blue) * Picture.WHITE / (1000L * full));
  }

  /** For samples and an opacity from 0 to {@code full}. */
  static byte overWhite(int red, int green, int blue, int alpha, int full) {
    long mixed = weighted(red, green, blue) * alpha + 1000L * full * (full - alpha);
    return (byte) (mixed * Picture.WHITE / (1000L * full * full));
  }

  static byte ofArgb(int argb) {
    return overWhite(argb >> 16 & 0xff, argb >> 8 & 0xff, argb & 0xff, argb >>> 24, 0xff);
  }

  private static long weighted(int red, int green, int blue) {
    return 299L * red + 587L * green + 114L * blue;
  }
}
