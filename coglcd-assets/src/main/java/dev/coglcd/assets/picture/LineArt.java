package dev.coglcd.assets.picture;

import static dev.coglcd.assets.picture.Conversion.MID_GRAY;
import static dev.coglcd.assets.picture.Picture.WHITE;

import dev.coglcd.graphics.Bitmap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Recognises drawings, logos and text: a few flat inks on paper, with other tones only at edges.
 */
final class LineArt {
  private static final int MOST_SAMPLES = 250_000;
  private static final int EDGE_CONTRAST = 48;
  private static final int PAPER_GRAIN = 20;
  private static final int INK_GRAIN = 5;
  private static final int MOST_INKS = 4;
  private static final int NEAR_PURE = 56;
  private static final int FAINTEST_LINE = 12;

  private final int paperTone;

  private LineArt(int paperTone) {
    this.paperTone = paperTone;
  }

  /** Returns null for a photo or a shaded picture. */
  static @Nullable LineArt in(Picture picture) {
    int[] flatTones = new int[WHITE + 1];
    int samples = 0;
    int stride = 1 + (int) Math.sqrt((double) picture.width() * picture.height() / MOST_SAMPLES);
    for (int y = 0; y < picture.height(); y += stride) {
      // Each row starts elsewhere, so that the samples cannot miss every vertical line.
      for (int x = y / stride % stride; x < picture.width(); x += stride) {
        samples++;
        if (isFlat(picture, x, y)) {
          flatTones[picture.luma(x, y)]++;
        }
      }
    }
    int flat = Arrays.stream(flatTones).sum();
    int light = commonest(flatTones, WHITE - NEAR_PURE, WHITE);
    int dark = commonest(flatTones, 0, NEAR_PURE);
    boolean onWhite = count(flatTones, light) >= count(flatTones, dark);
    int paperTone = onWhite ? light : dark;
    int paper = take(flatTones, paperTone, PAPER_GRAIN);
    int shaded = flat - paper - take(flatTones, onWhite ? 0 : WHITE, 2 * PAPER_GRAIN);
    for (int ink = 0; ink < MOST_INKS; ink++) {
      shaded -= take(flatTones, commonest(flatTones, 0, WHITE), INK_GRAIN);
    }
    boolean mostlyPaper = paper > samples / 8 && paper > flat * 2 / 5;
    boolean unshaded =
        shaded <= Math.min(samples / 40, Math.max(samples / 400, (flat - paper) / 8));
    return flat < samples && mostlyPaper && unshaded ? new LineArt(paperTone) : null;
  }

  /** Tells whether a pixel lies in a fill that is too like the paper to pass the threshold. */
  boolean isTint(Picture sized, int x, int y) {
    int luma = sized.luma(x, y);
    return (luma < MID_GRAY) == (paperTone < MID_GRAY)
        && Math.abs(luma - paperTone) > PAPER_GRAIN
        && contrastAround(sized, x, y) < PAPER_GRAIN;
  }

  private static boolean isFlat(Picture picture, int x, int y) {
    return contrastAround(picture, x, y) < EDGE_CONTRAST;
  }

  private static int contrastAround(Picture picture, int x, int y) {
    int darkest = WHITE;
    int lightest = 0;
    for (int v = Math.max(0, y - 1); v <= Math.min(picture.height() - 1, y + 1); v++) {
      for (int u = Math.max(0, x - 1); u <= Math.min(picture.width() - 1, x + 1); u++) {
        darkest = Math.min(darkest, picture.luma(u, v));
        lightest = Math.max(lightest, picture.luma(u, v));
      }
    }
    return lightest - darkest;
  }

  private static int commonest(int[] counts, int first, int last) {
    int best = first;
    for (int tone = first; tone <= last; tone++) {
      best = counts[tone] > counts[best] ? tone : best;
    }
    return best;
  }

  private static int count(int[] counts, int tone) {
    return take(counts.clone(), tone, PAPER_GRAIN);
  }

  /** Removes the counts around a tone, and returns their sum. */
  private static int take(int[] counts, int tone, int reach) {
    int sum = 0;
    for (int near = Math.max(0, tone - reach); near <= Math.min(WHITE, tone + reach); near++) {
      sum += counts[near];
      counts[near] = 0;
    }
    return sum;
  }

  /** Draws the lines that shrinking made too faint to pass the threshold, one dot wide. */
  void restoreThinLines(Picture sized, Bitmap dots) {
    int paper = paperTone >= MID_GRAY ? Bitmap.BLANK : Bitmap.BLACK;
    int stroke = Math.abs(paper - (dots.isGray() ? Bitmap.LIGHT : Bitmap.BLACK));
    int paperLuma = paper == Bitmap.BLANK ? WHITE : 0;
    Bitmap ridges = Bitmap.mono(dots.width(), dots.height());
    for (int y = 0; y < dots.height(); y++) {
      for (int x = 0; x < dots.width(); x++) {
        if (isRidge(sized, paperLuma, x, y, 1, 0) || isRidge(sized, paperLuma, x, y, 0, 1)) {
          ridges.set(x, y, Bitmap.BLACK);
        }
      }
    }
    for (int y = 0; y < dots.height(); y++) {
      for (int x = 0; x < dots.width(); x++) {
        if (dots.get(x, y) == paper && ridges.get(x, y) != 0 && hasNeighbour(ridges, x, y)) {
          dots.set(x, y, stroke);
        }
      }
    }
  }

  /** Tells whether a pixel has more ink than both sides. Of two equal ones, the first counts. */
  private static boolean isRidge(Picture picture, int paper, int x, int y, int dx, int dy) {
    int here = ink(picture, paper, x, y);
    int before = ink(picture, paper, x - dx, y - dy);
    int after = ink(picture, paper, x + dx, y + dy);
    int outerBefore = Math.min(before, ink(picture, paper, x - 2 * dx, y - 2 * dy));
    int outerAfter = Math.min(after, ink(picture, paper, x + 2 * dx, y + 2 * dy));
    return here > before
        && here >= after
        && here - Math.max(outerBefore, outerAfter) >= FAINTEST_LINE;
  }

  private static int ink(Picture picture, int paper, int x, int y) {
    boolean inside = x >= 0 && y >= 0 && x < picture.width() && y < picture.height();
    return inside ? Math.abs(picture.luma(x, y) - paper) : 0;
  }

  private static boolean hasNeighbour(Bitmap dots, int x, int y) {
    for (int v = Math.max(0, y - 1); v <= Math.min(dots.height() - 1, y + 1); v++) {
      for (int u = Math.max(0, x - 1); u <= Math.min(dots.width() - 1, x + 1); u++) {
        if ((u != x || v != y) && dots.get(u, v) != Bitmap.BLANK) {
          return true;
        }
      }
    }
    return false;
  }
}
