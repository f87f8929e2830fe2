package dev.coglcd.assets.array;

import dev.coglcd.graphics.Bitmap;
import java.util.List;

/**
 * Measures how badly dots follow from their neighbours: the bits that an adaptive coder would need.
 * Counting edges alone would do for drawings, but would take a dithered photo for noise.
 */
final class Roughness {
  private static final int LEVELS = Bitmap.BLACK + 1;

  /** The dots before a dot in reading order, as steps right and down. The nearest come first. */
  private static final int[][] NEIGHBOURS = {
    {-1, 0}, {0, -1}, {-1, -1}, {1, -1}, {-2, 0}, {0, -2}, {-2, -1}, {2, -1}, {-1, -2}, {1, -2}
  };

  /** Each guess refines the one before by what followed the same pattern of this many dots. */
  private static final int[] MONO_PATTERNS = {4, 10};

  private static final int[] GRAY_PATTERNS = {2, 4, 6};

  /** How many sightings of a pattern it takes to outweigh the coarser guess. */
  private static final double TRUST = 1;

  /** A wrong reading of a drawing can be regular, and so cheap to code, but it has more edges. */
  private static final double BITS_PER_EDGE = 1;

  /** Beyond this, more edges say nothing against a reading. */
  private static final double EDGES_PER_DITHERED_DOT = 0.3;

  /** Of a larger picture, only the top is measured. */
  private static final int MOST_DOTS = 1 << 19;

  private final int bitsPerDot;
  private final int[] patterns;
  private final int[][] counts;
  private final int[] around = new int[NEIGHBOURS.length];

  private Roughness(boolean gray) {
    bitsPerDot = gray ? 2 : 1;
    patterns = gray ? GRAY_PATTERNS : MONO_PATTERNS;
    counts = new int[patterns.length][];
    for (int i = 0; i < patterns.length; i++) {
      counts[i] = new int[LEVELS << (patterns[i] * bitsPerDot)];
    }
  }

  /** A picture and its transpose measure the same, so that a tie between them shows as one. */
  static double bits(List<Bitmap> pictures) {
    List<Bitmap> transposed = pictures.stream().map(Roughness::transposed).toList();
    double coded = (codedBits(pictures) + codedBits(transposed)) / 2;
    long dots = pictures.stream().mapToLong(each -> (long) each.width() * each.height()).sum();
    double edgesPerDot = edgeShare(pictures) + edgeShare(transposed);
    return coded + BITS_PER_EDGE * dots * Math.min(edgesPerDot, EDGES_PER_DITHERED_DOT);
  }

  /** Returns the share of dots that differ from the one on their left. */
  private static double edgeShare(List<Bitmap> pictures) {
    long edges = 0;
    long pairs = 0;
    for (Bitmap picture : pictures) {
      for (int y = 0; y < picture.height(); y++) {
        for (int x = 1; x < picture.width(); x++, pairs++) {
          edges += picture.get(x, y) == picture.get(x - 1, y) ? 0 : 1;
        }
      }
    }
    return (double) edges / Math.max(1, pairs);
  }

  private static Bitmap transposed(Bitmap picture) {
    return Packing.of(Layout.ROWS)
        .withMsbFirst(false)
        .withGray(picture.isGray())
        .unpack(
            Packing.of(Layout.COLUMNS).withGray(picture.isGray()).pack(picture),
            picture.height(),
            picture.width());
  }

  private static double codedBits(List<Bitmap> pictures) {
    Roughness coder = new Roughness(pictures.get(0).isGray());
    double bits = 0;
    for (Bitmap picture : pictures) {
      int rows = Math.min(picture.height(), MOST_DOTS / picture.width());
      for (int y = 0; y < rows; y++) {
        for (int x = 0; x < picture.width(); x++) {
          bits -= Math.log(coder.chanceOf(picture, x, y)) * picture.height() / rows;
        }
      }
    }
    return bits / Math.log(2);
  }

  private double chanceOf(Bitmap picture, int x, int y) {
    int level = picture.get(x, y);
    int beyondEdge = x > 0 ? picture.get(x - 1, y) : y > 0 ? picture.get(x, y - 1) : level;
    for (int i = 0; i < around.length; i++) {
      int u = x + NEIGHBOURS[i][0];
      int v = y + NEIGHBOURS[i][1];
      around[i] = u < 0 || v < 0 || u >= picture.width() ? beyondEdge : picture.get(u, v);
    }
    // The first guess: a dot is like the one to its left and the one above.
    int alike = (around[0] == level ? 1 : 0) + (around[1] == level ? 1 : 0);
    double chance = (alike + 0.25) / (2 + 0.25 * (1 << bitsPerDot));
    int pattern = 0;
    int known = 0;
    for (int i = 0; i < patterns.length; i++) {
      for (; known < patterns[i]; known++) {
        pattern = pattern << bitsPerDot | around[known] >> (2 - bitsPerDot);
      }
      int[] seen = counts[i];
      int at = pattern * LEVELS;
      int total = seen[at] + seen[at + 1] + seen[at + 2] + seen[at + 3];
      chance = (seen[at + level]++ + TRUST * chance) / (total + TRUST);
    }
    return chance;
  }
}
