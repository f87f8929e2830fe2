package dev.coglcd.plan;

import dev.coglcd.graphics.Bitmap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A copy of what the chip's RAM holds, and its comparison with a frame. */
final class Shadow {
  private static final long LOW_SEVEN_BITS = 0x7f7f7f7f7f7f7f7fL;
  private static final long GATHER_TOP_BITS = 0x0002040810204081L;

  private final RamShape shape;
  private final int width;
  private final byte[] held;
  private final ByteBuffer heldWords;
  private long knownPages;

  Shadow(RamShape shape) {
    this.shape = shape;
    width = shape.width();
    held = new byte[shape.pages() * width];
    heldWords = ByteBuffer.wrap(held).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Returns a word with the top bit set in each byte that is not zero. */
  static long nonZeroBytes(long word) {
    return (((word & LOW_SEVEN_BITS) + LOW_SEVEN_BITS) | word) & ~LOW_SEVEN_BITS;
  }

  byte[] bytes() {
    return held;
  }

  boolean knowsAnything() {
    return knownPages != 0;
  }

  void assumeBlank() {
    Arrays.fill(held, (byte) 0);
    knownPages = -1L;
  }

  void forget() {
    knownPages = 0;
  }

  void commit(Plan plan) {
    if (plan.changedPages != 0) {
      System.arraycopy(plan.ram, 0, held, 0, held.length);
      knownPages |= plan.visiblePages;
    }
  }

  /** Fills in a plan's wanted RAM and changed columns. Lines off the glass keep what they hold. */
  void compare(Bitmap frame, int topLine, Plan plan) {
    plan.topLine = topLine;
    plan.visiblePages = 0;
    plan.changedPages = 0;
    System.arraycopy(held, 0, plan.ram, 0, held.length);
    for (int page = 0; page < plan.changed.length; page++) {
      int row = page * shape.rowsPerPage() - topLine;
      // The glass may begin in this page, and also end in it after going round the ring.
      boolean visible = place(frame, row, page, plan.ram);
      visible |= place(frame, row + shape.lines(), page, plan.ram);
      plan.changed[page].clear();
      if (visible) {
        plan.visiblePages |= 1L << page;
        findChanges(page, plan);
      }
    }
  }

  /** Copies those rows of the frame, from {@code row} down, that exist and fit into a RAM page. */
  private boolean place(Bitmap frame, int row, int page, byte[] ram) {
    int rows = shape.rowsPerPage();
    int first = Math.max(0, -row);
    int end = Math.min(Math.min(rows, shape.lines() - page * rows), shape.height() - row);
    if (first >= end) {
      return false;
    }
    int mask = (1 << (end * shape.bitsPerDot())) - (1 << (first * shape.bitsPerDot()));
    int shift = Math.floorMod(row, rows) * shape.bitsPerDot();
    int upperPage = Math.floorDiv(row, rows);
    byte[] in = frame.bytes();
    if (shift == 0 && mask == 0xff) {
      System.arraycopy(in, upperPage * width, ram, page * width, width);
      return true;
    }
    // A page outside the frame is masked out, so any other may stand in for it.
    int upper = Math.max(upperPage, 0) * width;
    int lower = Math.min(upperPage + 1, frame.pages() - 1) * width;
    int out = page * width;
    for (int x = 0; x < width; x++) {
      int bits = ((in[lower + x] << 8) | (in[upper + x] & 0xff)) >> shift;
      ram[out + x] = (byte) ((ram[out + x] & ~mask) | (bits & mask));
    }
    return true;
  }

  private void findChanges(int page, Plan plan) {
    ColumnSet changed = plan.changed[page];
    int start = page * width;
    boolean known = (knownPages & (1L << page)) != 0;
    if (known && Arrays.equals(held, start, start + width, plan.ram, start, start + width)) {
      return;
    }
    plan.changedPages |= 1L << page;
    int x = 0;
    for (; known && x + Long.BYTES <= width; x += Long.BYTES) {
      long difference = heldWords.getLong(start + x) ^ plan.ramWords.getLong(start + x);
      changed.add(x, (nonZeroBytes(difference) * GATHER_TOP_BITS) >>> 56);
    }
    for (; x < width; x++) {
      changed.add(x, known && held[start + x] == plan.ram[start + x] ? 0 : 1);
    }
  }
}
