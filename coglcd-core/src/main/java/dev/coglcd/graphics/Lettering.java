package dev.coglcd.graphics;

import dev.coglcd.text.Font;
import dev.coglcd.text.Glyph;

/** Sets glyphs one after another. */
final class Lettering {
  private static final int CELL_WIDTH = 8;
  private static final int CELL_HEIGHT = 16;

  private Lettering() {}

  /** Draws part of a text, and returns the width of its last line. */
  static int draw(Pen pen, long x, long y, CharSequence text, int start, int end, Font font) {
    boolean gray = pen.target.isGray();
    boolean inCells = !gray && font.height() == CELL_HEIGHT;
    long top = y;
    int width = 0;
    for (int i = start; i < end; ) {
      int cells = inCells ? drawCells(pen, x + width, top, text, i, end, font) : 0;
      if (cells > 0) {
        i += cells;
        width = (int) Math.min(Integer.MAX_VALUE, width + (long) CELL_WIDTH * cells);
        continue;
      }
      int codePoint = Character.codePointAt(text, i);
      i += Character.charCount(codePoint);
      if (codePoint == '\r' || codePoint == '\n') {
        boolean endsWithNext = codePoint == '\r' && i < end && text.charAt(i) == '\n';
        top += endsWithNext ? 0 : font.height();
        width = 0;
        continue;
      }
      Glyph glyph = font.glyph(codePoint);
      Blitter.stamp(pen, x + width + glyph.left(), top, gray ? glyph.grayDots() : glyph.dots());
      width = font.advance(width, codePoint);
    }
    return width;
  }

  /**
   * Draws glyphs for as long as they are plain 8x16 cells inside the clip, and counts them. This is
   * the commonest text, and each such glyph is exactly two words.
   */
  private static int drawCells(
      Pen pen, long x, long y, CharSequence text, int start, int end, Font font) {
    if (!pen.reaches(x, y) || y + CELL_HEIGHT > pen.bottom) {
      return 0;
    }
    int room = Math.min(end - start, (pen.right - (int) x) / CELL_WIDTH);
    int shift = (int) y & 7;
    long staying = Pen.EACH_COLUMN * (0xff >> shift);
    int stride = pen.target.width();
    int index = ((int) y >> 3) * stride + (int) x;
    for (int count = 0; count < room; count++) {
      char c = text.charAt(start + count);
      Glyph glyph = font.glyph(c);
      Bitmap dots = glyph.dots();
      if (Character.isSurrogate(c)
          || glyph.advance() != CELL_WIDTH
          || glyph.left() != 0
          || dots.width() != CELL_WIDTH
          || dots.isGray()) {
        return count;
      }
      long upper = dots.word(0);
      long lower = dots.word(CELL_WIDTH);
      pen.cover(index, (upper & staying) << shift);
      pen.cover(
          index + stride, ((lower & staying) << shift) | ((upper & ~staying) >>> (8 - shift)));
      if (shift != 0) {
        pen.cover(index + 2 * stride, (lower & ~staying) >>> (8 - shift));
      }
      index += CELL_WIDTH;
    }
    return room;
  }
}
