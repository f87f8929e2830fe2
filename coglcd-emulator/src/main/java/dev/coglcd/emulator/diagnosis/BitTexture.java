package dev.coglcd.emulator.diagnosis;

/**
 * Tells mono bytes from gray ones by where their bits change. In mono a bit is most like its
 * neighbour; in gray it is most like the same bit of the next pair.
 */
final class BitTexture {
  private static final double CLEARLY_MORE = 1.08;
  private static final int FLAT_GRAY_SHARE = 40;

  private long insidePairs;
  private long betweenPairs;
  private long twoApart;
  private long flatGrays;
  private long bytes;

  void add(int value) {
    int neighbours = value ^ value >> 1;
    insidePairs += Integer.bitCount(neighbours & 0b0101_0101);
    betweenPairs += Integer.bitCount(neighbours & 0b0010_1010);
    twoApart += Integer.bitCount((value ^ value >> 2) & 0b0011_1111);
    flatGrays += value == 0b0101_0101 || value == 0b1010_1010 ? 1 : 0;
    bytes++;
  }

  /** Black and white drawn in gray mode never changes inside a pair. */
  boolean isClearlyGray() {
    return insidePairs == 0 && betweenPairs > 0;
  }

  boolean isClearlyMono() {
    return insidePairs / 4.0 > betweenPairs / 3.0 / 2
        && twoApart / 6.0 > CLEARLY_MORE * (insidePairs + betweenPairs) / 7
        && flatGrays <= bytes / FLAT_GRAY_SHARE;
  }
}
