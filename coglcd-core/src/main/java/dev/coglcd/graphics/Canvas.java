package dev.coglcd.graphics;

import java.util.Arrays;

/** Draws on a bitmap. Whatever falls outside is clipped. Not thread-safe. */
public final class Canvas {
  private final Bitmap target;

  /** Creates a canvas that covers the whole bitmap. */
  public Canvas(Bitmap target) {
    this.target = target;
  }

  /** Returns the width in dots. */
  public int width() {
    return target.width();
  }

  /** Returns the height in dots. */
  public int height() {
    return target.height();
  }

  /** Tells whether the canvas has four levels. */
  public boolean isGray() {
    return target.isGray();
  }

  /** Makes every dot blank. */
  public void clear() {
    Arrays.fill(target.bytes(), (byte) 0);
  }

  /** Copies a picture, its blank dots included, with its top left corner at x, y. */
  public void bitmap(int x, int y, Bitmap picture) {
    for (int row = Math.max(0, -y); row < Math.min(picture.height(), height() - y); row++) {
      for (int col = Math.max(0, -x); col < Math.min(picture.width(), width() - x); col++) {
        target.set(x + col, y + row, picture.get(col, row));
      }
    }
  }
}
