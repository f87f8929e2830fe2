package dev.coglcd.graphics;

import dev.coglcd.text.Font;
import dev.coglcd.text.Glyph;

/** Sets glyphs one after another. */
final class Lettering {
  private Lettering() {}

  /** Draws part of a text, and returns the width of its last line. */
  static int draw(Pen pen, long x, long y, CharSequence text, int start, int end, Font font) {
    boolean gray = pen.target.isGray();
    long top = y;
    int width = 0;
    for (int i = start; i < end; ) {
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
      width =
          codePoint == '\t'
              ? font.advance(width, codePoint)
              : (int) Math.min(Integer.MAX_VALUE, (long) width + glyph.advance());
    }
    return width;
  }
}
