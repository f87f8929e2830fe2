package dev.coglcd.graphics;

/** Straight lines. Only the steps inside the clip are taken, and they are the whole line's dots. */
final class Lines {
  private Lines() {}

  static void draw(Pen pen, long x0, long y0, long x1, long y1) {
    if (x0 == x1 || y0 == y1) {
      pen.fill(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1) + 1, Math.max(y0, y1) + 1);
      return;
    }
    boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
    if (steep ? y0 > y1 : x0 > x1) {
      draw(pen, x1, y1, x0, y0);
    } else if (steep) {
      walk(pen, y0, x0, y1 - y0, x1 - x0, true);
    } else {
      walk(pen, x0, y0, x1 - x0, y1 - y0, false);
    }
  }

  private static void walk(Pen pen, long major, long minor, long run, long rise, boolean steep) {
    long first = Math.max(major, steep ? pen.top : pen.left);
    long last = Math.min(major + run, (steep ? pen.bottom : pen.right) - 1L);
    if (first > last) {
      return;
    }
    // Both factors are under 2^32, so this fits in 64 bits without a sign.
    long travelled = (first - major) * Math.abs(rise) + run / 2;
    long whole = Long.divideUnsigned(travelled, run);
    long rest = travelled - whole * run;
    int direction = Long.signum(rise);
    long across = minor + direction * whole;
    for (long along = first; along <= last; along++) {
      pen.dot(steep ? across : along, steep ? along : across);
      rest += Math.abs(rise);
      if (rest >= run) {
        rest -= run;
        across += direction;
      }
    }
  }
}
