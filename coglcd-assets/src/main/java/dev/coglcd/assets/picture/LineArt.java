package dev.coglcd.assets.picture;

import static dev.coglcd.assets.picture.Conversion.MID_GRAY;
import static dev.coglcd.assets.picture.Picture.WHITE;

import dev.coglcd.graphics.Bitmap;
import java.util.Arrays;

/** Recognises drawings, logos and text: one ink on one paper, with other tones only at edges. */
final class LineArt {
  private static final int MOST_SAMPLES = 250_000;
  private static final int EDGE_CONTRAST = 48;
  private static final int TONE_TOLERANCE = 20;
  private static final int NEAR_PURE = 56;
  private static final int LEAST_INK_CONTRAST = 96;
  private static final int FAINTEST_LINE = 12;

  private LineArt() {}

  static boolean describes(Picture picture) {
    int[] flatTones = new int[WHITE + 1];
    int samples = 0;
    int stride = 1 + (int) Math.sqrt((double) picture.width() * picture.height() / MOST_SAMPLES);
    for (int y = 0; y < picture.height(); y += stride) {
      // Each row starts elsewhere, so that the samples cannot miss every vertical line.
      for (int x = y / stride % stride; x < picture.width(); x += stride) {
        samples++;
        if (contrastAround(picture, x, y) < EDGE_CONTRAST) {
          flatTones[picture.luma(x, y)]++;
        }
      }
    }
    int flat = Arrays.stream(flatTones).sum();
    int ink = commonest(flatTones, 0, MID_GRAY);
    int paper = commonest(flatTones, WHITE, MID_GRAY - 1);
    int shaded = flat - near(flatTones, ink) - near(flatTones, paper);
    boolean pure = flatTones[paper] > 0 && paper > WHITE - NEAR_PURE;
    pure |= flatTones[ink] > 0 && ink < NEAR_PURE;
    return pure
        && paper - ink >= LEAST_INK_CONTRAST
        && flat < samples
        && flat > samples / 8
        && shaded <= samples / 40;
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

  private static int commonest(int[] counts, int from, int until) {
    int best = from;
    for (int tone = from; tone != until; tone += Integer.signum(until - from)) {
      best = counts[tone] > counts[best] ? tone : best;
    }
    return best;
  }

  private static int near(int[] counts, int tone) {
    int end = Math.min(counts.length, tone + TONE_TOLERANCE + 1);
    return Arrays.stream(counts, Math.max(0, tone - TONE_TOLERANCE), end).sum();
  }

  /** Draws the lines that shrinking made too faint to pass the threshold, one dot wide. */
  static void restoreThinLines(Picture sized, Bitmap dots) {
    long balance = 0;
    for (int y = 0; y < dots.height(); y++) {
      for (int x = 0; x < dots.width(); x++) {
        balance += dots.get(x, y) < Bitmap.DARK ? 1 : -1;
      }
    }
    int paper = balance >= 0 ? Bitmap.BLANK : Bitmap.BLACK;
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
