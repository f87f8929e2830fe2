package dev.coglcd.graphics;

import java.util.Arrays;

/**
 * An ink and the rectangle of a bitmap that it may touch. Coordinates are the bitmap's, and are
 * longs so that no sum of ints overflows.
 */
final class Pen {
  /** Multiplying a byte by this copies it to each of the eight columns of a word. */
  static final long EACH_COLUMN = 0x0101010101010101L;

  final Bitmap target;
  final Ink ink;
  final int left;
  final int top;
  final int right;
  final int bottom;

  /** The bits of a dot, as a shift: 0 in mono, 1 in gray. */
  final int depth;

  // Every ink is "clear these bits, then flip those".
  private final long cleared;
  private final long flipped;

  Pen(Bitmap target, Ink ink) {
    this(target, ink, 0, 0, target.width(), target.height());
  }

  private Pen(Bitmap target, Ink ink, int left, int top, int right, int bottom) {
    this.target = target;
    this.ink = ink;
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    this.depth = target.isGray() ? 1 : 0;
    int level = ink.over(Bitmap.BLANK);
    this.cleared = ink == Ink.INVERT ? 0 : -1;
    this.flipped = EACH_COLUMN * (target.isGray() ? level * 0x55 : (level >> 1) * 0xff);
  }

  /** Returns a pen with the same clip, for a bitmap of the same size. */
  Pen on(Bitmap other, Ink otherInk) {
    return new Pen(other, otherInk, left, top, right, bottom);
  }

  Pen clipped(long x, long y, long width, long height) {
    int x0 = clipX(x);
    int y0 = clipY(y);
    return new Pen(
        target, ink, x0, y0, Math.max(x0, clipX(x + width)), Math.max(y0, clipY(y + height)));
  }

  int clipX(long x) {
    return (int) Math.max(left, Math.min(right, x));
  }

  int clipY(long y) {
    return (int) Math.max(top, Math.min(bottom, y));
  }

  boolean reaches(long x, long y) {
    return x >= left && x < right && y >= top && y < bottom;
  }

  /** Puts ink on the bits of a mask, in the eight bytes from an index. */
  void cover(int index, long mask) {
    target.setWord(index, paint(target.word(index), mask));
  }

  private long paint(long word, long mask) {
    return (word & ~(mask & cleared)) ^ (mask & flipped);
  }

  void dot(long x, long y) {
    if (reaches(x, y)) {
      int bit = (int) y << depth;
      int index = (bit >> 3) * target.width() + (int) x;
      byte[] bytes = target.bytes();
      bytes[index] = (byte) paint(bytes[index], (1L + 2L * depth) << (bit & 7));
    }
  }

  /** Covers the columns from x0 up to x1 and the rows from y0 up to y1. */
  void fill(long x0, long y0, long x1, long y1) {
    int from = clipX(x0);
    int columns = clipX(x1) - from;
    int firstBit = clipY(y0) << depth;
    int endBit = clipY(y1) << depth;
    if (columns <= 0 || firstBit >= endBit) {
      return;
    }
    for (int page = firstBit >> 3; page << 3 < endBit; page++) {
      long rows = rowMask(page, firstBit, endBit);
      int start = page * target.width() + from;
      if ((rows & cleared) == -1) {
        Arrays.fill(target.bytes(), start, start + columns, (byte) flipped);
        continue;
      }
      for (int done = 0; done < columns; done += Long.BYTES) {
        long mask = rows & columnMask(columns - done);
        cover(start + done, mask);
      }
    }
  }

  /** Returns the bits of a page that lie in a range of a column's bits, in each column. */
  static long rowMask(int page, int firstBit, int endBit) {
    int above = Math.max(0, firstBit - (page << 3));
    int below = Math.max(0, (page << 3) + 8 - endBit);
    return EACH_COLUMN * ((0xff << above) & (0xff >> below));
  }

  /** Returns the bits of the first columns of a word. */
  static long columnMask(int columns) {
    return columns >= Long.BYTES ? -1 : (1L << (8 * columns)) - 1;
  }
}
