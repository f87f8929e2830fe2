package dev.coglcd.assets.picture;

import static dev.coglcd.assets.picture.Conversion.MID_GRAY;
import static dev.coglcd.assets.picture.Picture.WHITE;

import dev.coglcd.graphics.Bitmap;
import java.util.Arrays;

/** Reduces 256 tones to two or four levels. */
final class Halftone {
  /** A neighbour that takes a part of a pixel's rounding error. */
  private record Share(int ahead, int down, float part) {}

  private static final Share[] NO_DIFFUSION = {};
  private static final Share[] FLOYD_STEINBERG = {
    new Share(1, 0, 7 / 16f),
    new Share(-1, 1, 3 / 16f),
    new Share(0, 1, 5 / 16f),
    new Share(1, 1, 1 / 16f)
  };
  private static final Share[] ATKINSON = {
    new Share(1, 0, 1 / 8f), new Share(2, 0, 1 / 8f), new Share(-1, 1, 1 / 8f),
    new Share(0, 1, 1 / 8f), new Share(1, 1, 1 / 8f), new Share(0, 2, 1 / 8f)
  };
  private static final int REACH = 2;

  private final Picture picture;
  private final Bitmap dots;
  private final int lumaStep;
  private final int[] tones = new int[WHITE + 1];

  private Halftone(Picture picture, boolean gray, int threshold) {
    this.picture = picture;
    dots = Bitmap.blank(picture.width(), picture.height(), gray);
    lumaStep = gray ? WHITE / Bitmap.BLACK : WHITE;
    // The threshold moves to mid-gray, while black and white stay where they are.
    for (int luma = 0; luma <= WHITE; luma++) {
      tones[luma] =
          luma < threshold
              ? luma * MID_GRAY / threshold
              : WHITE - (WHITE - luma) * (WHITE - MID_GRAY) / Math.max(1, WHITE - threshold);
    }
  }

  /** Renders {@code sized}. The original is needed to tell line art, which shrinking blurs. */
  static Bitmap render(Picture original, Picture sized, boolean gray, Conversion conversion) {
    Halftone halftone = new Halftone(sized, gray, conversion.threshold());
    return switch (conversion.dither()) {
      case NONE -> halftone.diffuse(NO_DIFFUSION);
      case FLOYD_STEINBERG -> halftone.diffuse(FLOYD_STEINBERG);
      case ATKINSON -> halftone.diffuse(ATKINSON);
      case ORDERED -> halftone.ordered();
      case AUTO -> halftone.suitedTo(original);
    };
  }

  private Bitmap suitedTo(Picture original) {
    LineArt art = LineArt.in(original);
    if (art == null) {
      return diffuse(FLOYD_STEINBERG);
    }
    diffuse(NO_DIFFUSION);
    if (picture.width() < original.width() || picture.height() < original.height()) {
      art.restoreThinLines(picture, dots);
    }
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        if (art.isTint(picture, x, y)) {
          showOrdered(x, y);
        }
      }
    }
    return dots;
  }

  private Bitmap diffuse(Share[] shares) {
    int width = picture.width();
    int[] row = new int[width];
    float[][] errors = new float[REACH + 1][width + 2 * REACH];
    for (int y = 0; y < picture.height(); y++) {
      picture.copyRow(y, row);
      float[] carried = errors[y % errors.length];
      // Rows alternate in direction, so that errors leave no diagonal trails.
      int direction = y % 2 == 0 ? 1 : -1;
      for (int x = direction > 0 ? 0 : width - 1; x >= 0 && x < width; x += direction) {
        int tone = tones[row[x]];
        // Pure black and white take no error, so backgrounds stay clean beside shading.
        float wanted = tone == 0 || tone == WHITE ? tone : tone + carried[x + REACH];
        int shown = Math.max(0, Math.min(WHITE, Math.round(wanted / lumaStep) * lumaStep));
        show(x, y, shown);
        for (Share share : shares) {
          errors[(y + share.down) % errors.length][x + REACH + direction * share.ahead] +=
              (wanted - shown) * share.part;
        }
      }
      Arrays.fill(carried, 0);
    }
    return dots;
  }

  private Bitmap ordered() {
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        showOrdered(x, y);
      }
    }
    return dots;
  }

  private void showOrdered(int x, int y) {
    int lift = (2 * bayerRank(x, y) + 1) * lumaStep / 128;
    show(x, y, (tones[picture.luma(x, y)] + lift) / lumaStep * lumaStep);
  }

  /** Returns a cell's place, 0 to 63, in the 8x8 Bayer matrix. */
  private static int bayerRank(int x, int y) {
    int rank = 0;
    for (int bit = 0; bit < 3; bit++) {
      rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return rank;
  }

  private void show(int x, int y, int luma) {
    dots.set(x, y, (WHITE - luma) * Bitmap.BLACK / WHITE);
  }
}
