package dev.coglcd.assets.array;

import dev.coglcd.graphics.Bitmap;
import dev.coglcd.text.Font;
import dev.coglcd.text.Fonts;
import java.util.List;

/**
 * Compares glyphs with the characters that they are labelled with. Smoothness cannot tell a square
 * glyph from its transpose, which is what rows read as columns give.
 */
final class LabelMatch {
  private static final int GRID = 8;
  private static final int MOST_GLYPHS = 64;
  private static final int LARGEST_GLYPH_BYTES = 512;

  private LabelMatch() {}

  /** Returns the sum of each glyph's likeness, from 0 to 1, to the same character in our font. */
  static double of(List<Bitmap> glyphs, List<Integer> labels) {
    if (glyphs.size() != labels.size()
        || glyphs.stream().anyMatch(glyph -> glyph.bytes().length > LARGEST_GLYPH_BYTES)) {
      return 0;
    }
    Font font = Fonts.ofSize(16);
    double sum = 0;
    for (int i = 0; i < Math.min(glyphs.size(), MOST_GLYPHS); i++) {
      if (font.has(labels.get(i))) {
        double[] found = inkPattern(glyphs.get(i));
        double[] expected = inkPattern(font.glyph(labels.get(i)).dots());
        double correlation = 0;
        for (int cell = 0; cell < found.length; cell++) {
          correlation += found[cell] * expected[cell];
        }
        // The size of it counts, because the array may be a negative.
        sum += Math.abs(correlation);
      }
    }
    return sum;
  }

  /** Returns the ink on a coarse grid, shifted to a mean of 0 and scaled to a length of 1. */
  private static double[] inkPattern(Bitmap glyph) {
    double[] ink = new double[GRID * GRID];
    double mean = 0;
    for (int y = 0; y < glyph.height() * GRID; y++) {
      for (int x = 0; x < glyph.width() * GRID; x++) {
        int level = glyph.get(x / GRID, y / GRID);
        ink[y / glyph.height() * GRID + x / glyph.width()] += level;
        mean += (double) level / ink.length;
      }
    }
    double squares = 0;
    for (int cell = 0; cell < ink.length; cell++) {
      ink[cell] -= mean;
      squares += ink[cell] * ink[cell];
    }
    for (int cell = 0; cell < ink.length; cell++) {
      ink[cell] = squares < 1 ? 0 : ink[cell] / Math.sqrt(squares);
    }
    return ink;
  }
}
