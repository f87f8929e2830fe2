package dev.coglcd.assets.font;

import dev.coglcd.graphics.Bitmap;
import dev.coglcd.text.Glyph;

/** A character as a BDF file has it: rows of whole bytes in a box of its own. */
final class BdfGlyph {
  private final byte[] rows;
  private final int width;
  private final int left;
  private final int advance;
  private final int stride;
  private final int firstInked;

  /** The rows from the first ink to the last. */
  final int inkHeight;

  /** How far the ink rises above the baseline. */
  final int inkAscent;

  BdfGlyph(byte[] rows, int width, int height, int left, int bottom, int advance) {
    this.rows = rows;
    this.width = width;
    this.left = left;
    this.advance = advance;
    this.stride = (width + 7) / 8;
    int first = height;
    int end = height;
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] != 0) {
        first = Math.min(first, i / stride);
        end = i / stride + 1;
      }
    }
    firstInked = first;
    inkHeight = end - first;
    inkAscent = inkHeight == 0 ? 0 : bottom + height - first;
  }

  /** Sets the character on the baseline of a cell, moved or squeezed if it would stick out. */
  Glyph inCell(int height, int ascent) {
    int start = Math.min(0, left);
    Bitmap dots = Bitmap.mono(Math.max(advance, left + width) - start, height);
    int top = Math.max(0, Math.min(height - inkHeight, ascent - inkAscent));
    for (int y = 0; y < inkHeight; y++) {
      for (int x = 0; x < width; x++) {
        if ((rows[(firstInked + y) * stride + x / 8] & 0x80 >> x % 8) != 0) {
          dots.set(
              left - start + x, top + y * Math.min(height, inkHeight) / inkHeight, Bitmap.BLACK);
        }
      }
    }
    return new Glyph(dots, dots, start, advance);
  }
}
