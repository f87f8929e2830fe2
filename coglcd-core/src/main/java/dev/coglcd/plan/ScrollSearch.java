package dev.coglcd.plan;

import dev.coglcd.graphics.Bitmap;
import java.util.Arrays;

/**
 * Ranks scroll positions by how many bytes would differ at each. It looks at a sample of the
 * columns, each as a string of bits, so that one XOR tries 64 bits of one position.
 */
final class ScrollSearch {
  /**
   * Shares no factor with the usual glyph widths, so the samples cannot all fall between letters.
   */
  private static final int COLUMN_STEP = 5;

  private final RamShape shape;
  private final int[] differences;
  private final long[] ringTwice;
  private final long[] column;

  ScrollSearch(RamShape shape) {
    this.shape = shape;
    differences = new int[shape.lines()];
    ringTwice = new long[2 * shape.lines() * shape.bitsPerDot() / Long.SIZE + 3];
    column = new long[(shape.height() * shape.bitsPerDot() + 63) / Long.SIZE];
  }

  void rank(Bitmap frame, byte[] held) {
    Arrays.fill(differences, 0);
    int bitsPerDot = shape.bitsPerDot();
    for (int x = Math.min(COLUMN_STEP, shape.width()) / 2; x < shape.width(); x += COLUMN_STEP) {
      if (!gather(frame, held, x)) {
        continue;
      }
      for (int word = 0; word < column.length; word++) {
        int bits = Math.min(Long.SIZE, shape.height() * bitsPerDot - word * Long.SIZE);
        long mask = -1L >>> (Long.SIZE - bits);
        long wanted = column[word];
        for (int line = 0; line < differences.length; line++) {
          int at = line * bitsPerDot;
          int index = word + (at >> 6);
          long there = (ringTwice[index] >>> at) | ((ringTwice[index + 1] << 1) << ~at);
          differences[line] += Long.bitCount(Shadow.nonZeroBytes((there ^ wanted) & mask));
        }
      }
    }
  }

  /** Returns the best top line not yet taken that looks better than the current one, or -1. */
  int takeBetterThan(int current) {
    int best = current;
    for (int line = 0; line < differences.length; line++) {
      if (differences[line] < differences[best]) {
        best = line;
      }
    }
    if (best == current) {
      return -1;
    }
    differences[best] = Integer.MAX_VALUE;
    return best;
  }

  /** Loads one column of the frame and of RAM. Returns false if both are blank. */
  private boolean gather(Bitmap frame, byte[] held, int x) {
    Arrays.fill(ringTwice, 0);
    Arrays.fill(column, 0);
    int ringBits = shape.lines() * shape.bitsPerDot();
    long any = 0;
    for (int at = 0, index = x; at < ringBits; at += 8, index += shape.width()) {
      long bits = held[index] & (0xff >> Math.max(0, at + 8 - ringBits));
      int again = at + ringBits;
      ringTwice[at >> 6] |= bits << at;
      ringTwice[again >> 6] |= bits << again;
      ringTwice[(again >> 6) + 1] |= (bits >>> 1) >>> ~again;
      any |= bits;
    }
    byte[] bytes = frame.bytes();
    for (int at = 0, index = x; index < bytes.length; at += 8, index += shape.width()) {
      column[at >> 6] |= (bytes[index] & 0xffL) << at;
      any |= bytes[index];
    }
    return any != 0;
  }
}
