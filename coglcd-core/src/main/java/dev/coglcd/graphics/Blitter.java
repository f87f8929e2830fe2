package dev.coglcd.graphics;

import static dev.coglcd.graphics.Pen.EACH_COLUMN;

import org.jspecify.annotations.Nullable;

/** Moves pictures to any position, eight columns of a page at a time. */
final class Blitter {
  private Blitter() {}

  /** Copies the dots that a mask sets, or all of them. The picture may be the target itself. */
  static void copy(Pen pen, long x, long y, Bitmap picture, @Nullable Bitmap mask) {
    int from = pen.clipX(x);
    int columns = pen.clipX(x + picture.width()) - from;
    int firstBit = pen.clipY(y) << pen.depth;
    int endBit = pen.clipY(y + picture.height()) << pen.depth;
    if (columns <= 0 || firstBit >= endBit) {
      return;
    }
    Bitmap target = pen.target;
    boolean gray = target.isGray();
    int firstPage = firstBit >> 3;
    int lastPage = (endBit - 1) >> 3;
    int lastWord = (columns - 1) >> 3;
    // Going against the movement reads every dot before it is overwritten.
    for (int p = 0; p <= lastPage - firstPage; p++) {
      int page = y > 0 ? lastPage - p : firstPage + p;
      int row = (int) ((page << 3 >> pen.depth) - y);
      long rows = Pen.rowMask(page, firstBit, endBit);
      for (int w = 0; w <= lastWord; w++) {
        int done = (x > 0 ? lastWord - w : w) << 3;
        int column = (int) (from + done - x);
        long chosen = rows & Pen.columnMask(columns - done);
        if (mask != null) {
          chosen &= solid(mask, column, row, gray);
        }
        int index = page * target.width() + from + done;
        long dots = levels(picture, column, row, gray);
        target.setWord(index, (target.word(index) & ~chosen) | (dots & chosen));
      }
    }
  }

  /** Puts ink where a shape is dark. Between gray bitmaps, the shape's level is its coverage. */
  static void stamp(Pen pen, long x, long y, Bitmap shape) {
    if (pen.depth == 0
        && !shape.isGray()
        && x >= pen.left
        && y >= pen.top
        && x + shape.width() <= pen.right
        && y + shape.height() <= pen.bottom) {
      for (int column = 0; column < shape.width(); column += Long.BYTES) {
        stampStrip(pen, (int) x + column, (int) y, shape, column);
      }
    } else {
      stampClipped(pen, x, y, shape);
    }
  }

  /** Eight columns of a mono shape with nothing to clip, each word read once. */
  private static void stampStrip(Pen pen, int x, int y, Bitmap shape, int column) {
    Bitmap target = pen.target;
    int shift = y & 7;
    long columns = Pen.columnMask(shape.width() - column);
    long staying = EACH_COLUMN * (0xff >> shift) & columns;
    long leaving = ~staying & columns;
    int index = (y >> 3) * target.width() + x;
    long carried = 0;
    for (int source = column; source < shape.bytes().length; source += shape.width()) {
      long dots = shape.word(source);
      pen.cover(index, ((dots & staying) << shift) | carried);
      carried = (dots & leaving) >>> (8 - shift);
      index += target.width();
    }
    if (carried != 0) {
      pen.cover(index, carried);
    }
  }

  private static void stampClipped(Pen pen, long x, long y, Bitmap shape) {
    int from = pen.clipX(x);
    int columns = pen.clipX(x + shape.width()) - from;
    int firstBit = pen.clipY(y) << pen.depth;
    int endBit = pen.clipY(y + shape.height()) << pen.depth;
    if (columns <= 0 || firstBit >= endBit) {
      return;
    }
    Bitmap target = pen.target;
    boolean gray = target.isGray();
    if (gray && shape.isGray()) {
      blend(pen, (int) x, (int) y, shape);
      return;
    }
    for (int page = firstBit >> 3; page << 3 < endBit; page++) {
      int row = (page << 3 >> pen.depth) - (int) y;
      long rows = Pen.rowMask(page, firstBit, endBit);
      int start = page * target.width() + from;
      for (int done = 0; done < columns; done += Long.BYTES) {
        long dots = solid(shape, from + done - (int) x, row, gray);
        long mask = dots & rows & Pen.columnMask(columns - done);
        pen.cover(start + done, mask);
      }
    }
  }

  private static void blend(Pen pen, int x, int y, Bitmap shape) {
    int right = pen.clipX((long) x + shape.width());
    int bottom = pen.clipY((long) y + shape.height());
    for (int row = pen.clipY(y); row < bottom; row++) {
      for (int column = pen.clipX(x); column < right; column++) {
        int cover = shape.get(column - x, row - y);
        int under = pen.target.get(column, row);
        pen.target.set(column, row, (pen.ink.over(under) * cover + under * (3 - cover) + 1) / 3);
      }
    }
  }

  /** Returns a page's worth of dots from a row down, at the depth asked for. */
  private static long levels(Bitmap source, int column, int row, boolean gray) {
    return gray && source.isGray()
        ? bits(source, column, 2 * row)
        : solid(source, column, row, gray);
  }

  /** Like {@link #levels}, with every dot either blank or black. */
  private static long solid(Bitmap source, int column, int row, boolean gray) {
    long dots =
        source.isGray()
            ? darkDots(bits(source, column, 2 * row))
                | darkDots(bits(source, column, 2 * row + 8)) << 4
            : bits(source, column, row);
    return gray ? doubled(dots) : dots;
  }

  /** Returns eight bits of each of eight columns, starting at any bit of the column. */
  private static long bits(Bitmap source, int column, int firstBit) {
    int shift = firstBit & 7;
    int index = (firstBit >> 3) * source.width() + column;
    long upper = index < 0 ? 0 : source.word(index);
    if (shift == 0) {
      return upper;
    }
    index += source.width();
    long lower = index < 0 ? 0 : source.word(index);
    long fromUpper = EACH_COLUMN * (0xff >> shift);
    return (upper >>> shift & fromUpper) | (lower << (8 - shift) & ~fromUpper);
  }

  /** Turns the four low bits of each column into four gray dots. */
  private static long doubled(long word) {
    long spread = word & 0x0f * EACH_COLUMN;
    spread = (spread | spread << 2) & 0x33 * EACH_COLUMN;
    spread = (spread | spread << 1) & 0x55 * EACH_COLUMN;
    return spread | spread << 1;
  }

  /** Turns the four gray dots of each column into its four low bits. */
  private static long darkDots(long word) {
    long packed = word >>> 1 & 0x55 * EACH_COLUMN;
    packed = (packed | packed >>> 1) & 0x33 * EACH_COLUMN;
    return (packed | packed >>> 2) & 0x0f * EACH_COLUMN;
  }
}
