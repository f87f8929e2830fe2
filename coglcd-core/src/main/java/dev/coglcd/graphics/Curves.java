package dev.coglcd.graphics;

/**
 * Boxes whose corners are quarters of an ellipse, which includes ellipses and circles. A dot is
 * inside when its centre is; the outline is the inside dots that have an outside dot beside, above
 * or below them. Only the rows in the clip are visited.
 */
final class Curves {
  private static final double ON_THE_RAY = 1e-9;

  private final Pen pen;
  private long left;
  private long top;
  private long width;
  private long height;
  private long ovalWidth;
  private long ovalHeight;

  private int sweep;
  private double startX;
  private double startY;
  private double endX;
  private double endY;

  Curves(Pen pen) {
    this.pen = pen;
  }

  /** Sets the shape to draw next: a box, and the ellipse that its corners are cut from. */
  Curves box(long x, long y, long boxWidth, long boxHeight, long cornersWide, long cornersHigh) {
    left = x;
    top = y;
    width = boxWidth;
    height = boxHeight;
    ovalWidth = cornersWide;
    ovalHeight = cornersHigh;
    sweep = 360;
    return this;
  }

  /** Limits the shape to a sector, in degrees clockwise from the top. */
  Curves sector(int start, int degrees) {
    sweep = (int) Math.min(360, Math.abs((long) degrees));
    int first = Math.floorMod(start, 360) - (degrees < 0 ? sweep : 0);
    startX = Math.sin(Math.toRadians(first));
    startY = -Math.cos(Math.toRadians(first));
    endX = Math.sin(Math.toRadians(first + sweep));
    endY = -Math.cos(Math.toRadians(first + sweep));
    return this;
  }

  void draw(boolean filled) {
    if (width <= 0 || sweep == 0) {
      return;
    }
    int end = pen.clipY(top + height);
    for (int y = pen.clipY(top); y < end; y++) {
      long row = y - top;
      long outer = inset(row);
      long inner = filled ? width : Math.max(outer + 1, Math.max(inset(row - 1), inset(row + 1)));
      if (2 * inner >= width) {
        span(left + outer, left + width - outer, y);
      } else {
        span(left + outer, left + inner, y);
        span(left + width - inner, left + width - outer, y);
      }
    }
  }

  /** Returns how many dots at each end of a row are outside the shape. */
  private long inset(long row) {
    long fromEdge = Math.min(row, height - 1 - row);
    if (fromEdge < 0) {
      return width;
    }
    // The middle rows and columns always reach the box, however thin the ellipse is.
    if (2 * fromEdge + 2 >= ovalHeight) {
      return 0;
    }
    if (ovalWidth == 3 && ovalHeight == 3) {
      return 1; // By the rule, the smallest circle would be a square.
    }
    double halves = 2.0 * fromEdge + 1;
    double chord = ovalWidth * Math.sqrt(halves * (2.0 * ovalHeight - halves)) / ovalHeight;
    return Math.min((ovalWidth - 1) / 2, (long) Math.ceil((ovalWidth - 1 - chord) / 2));
  }

  private void span(long from, long to, int y) {
    if (sweep == 360) {
      pen.fill(from, y, to, y + 1L);
      return;
    }
    double down = y - top - (height - 1) / 2.0;
    int end = pen.clipX(to);
    for (int x = pen.clipX(from); x < end; x++) {
      double across = x - left - (width - 1) / 2.0;
      boolean afterStart = startX * down - startY * across >= -ON_THE_RAY;
      boolean beforeEnd = endY * across - endX * down >= -ON_THE_RAY;
      if (sweep > 180 ? afterStart || beforeEnd : afterStart && beforeEnd) {
        pen.dot(x, y);
      }
    }
  }
}
