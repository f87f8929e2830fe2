package dev.coglcd.emulator;

import dev.coglcd.graphics.Bitmap;

/** Draws a glass with Unicode characters for a terminal. A dark dot is ink. */
public final class GlassText {
  private static final String HALVES = " ▀▄█";
  private static final String SHADES = " ░▒█";
  private static final int[] XTERM_COLOURS = {194, 151, 65, 16};
  private static final int BRAILLE_BLANK = 0x2800;
  private static final int[][] BRAILLE_BITS = {{1, 8}, {2, 16}, {4, 32}, {64, 128}};

  /** Ordered dithering: the level from which each dot of a braille cell is raised. */
  private static final int[][] BRAILLE_THRESHOLDS = {{1, 2}, {3, 2}, {2, 1}, {2, 3}};

  private GlassText() {}

  /**
   * Returns the glass in a frame, in lines of at most so many columns: as half blocks if they fit,
   * else as braille, shrunk if need be. Every line ends with {@code \n}.
   */
  public static String render(Bitmap glass, int columns) {
    return render(glass, columns, false);
  }

  /** Like {@link #render(Bitmap, int)}; with colour, half blocks get ANSI colours like an LCD's. */
  public static String render(Bitmap glass, int columns, boolean colour) {
    int room = Math.max(1, columns - 2);
    boolean blocks = glass.width() <= room;
    int shrink = blocks ? 1 : divideUp(glass.width(), 2 * room);
    int cellWidth = blocks ? 1 : 2 * shrink;
    int cellHeight = blocks ? 2 : 4 * shrink;
    String rule = "─".repeat(divideUp(glass.width(), cellWidth));
    StringBuilder text = new StringBuilder("┌" + rule + "┐\n");
    for (int y = 0; y < glass.height(); y += cellHeight) {
      text.append('│');
      if (blocks && colour) {
        appendColoured(text, glass, y);
      } else {
        for (int x = 0; x < glass.width(); x += cellWidth) {
          text.append(blocks ? block(glass, x, y) : braille(glass, x, y, shrink));
        }
      }
      text.append("│\n");
    }
    return text.append('└').append(rule).append("┘\n").toString();
  }

  private static void appendColoured(StringBuilder text, Bitmap glass, int y) {
    int inForce = -1;
    for (int x = 0; x < glass.width(); x++) {
      int upper = level(glass, x, y);
      int lower = level(glass, x, y + 1);
      if (upper * 4 + lower != inForce) {
        inForce = upper * 4 + lower;
        text.append("\033[38;5;").append(XTERM_COLOURS[upper]);
        text.append(";48;5;").append(XTERM_COLOURS[lower]).append('m');
      }
      text.append('▀');
    }
    text.append("\033[0m");
  }

  private static char block(Bitmap glass, int x, int y) {
    int upper = level(glass, x, y);
    int lower = level(glass, x, y + 1);
    return Math.abs(upper - lower) <= 1
        ? SHADES.charAt(Math.max(upper, lower))
        : HALVES.charAt(upper >> 1 | lower >> 1 << 1);
  }

  private static char braille(Bitmap glass, int left, int top, int shrink) {
    int bits = 0;
    for (int row = 0; row < 4; row++) {
      for (int column = 0; column < 2; column++) {
        int sum = 0;
        for (int i = 0; i < shrink * shrink; i++) {
          sum += level(glass, left + column * shrink + i % shrink, top + row * shrink + i / shrink);
        }
        // When shrunk, a line one dot wide must still show.
        int threshold = shrink == 1 ? BRAILLE_THRESHOLDS[row][column] : Bitmap.BLACK * shrink;
        bits |= sum >= threshold ? BRAILLE_BITS[row][column] : 0;
      }
    }
    return (char) (BRAILLE_BLANK + bits);
  }

  private static int level(Bitmap glass, int x, int y) {
    return x < glass.width() && y < glass.height() ? glass.get(x, y) : Bitmap.BLANK;
  }

  private static int divideUp(int value, int by) {
    return (value + by - 1) / by;
  }
}
