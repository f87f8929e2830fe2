package dev.coglcd.graphics;

import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** A call to the canvas, and the same shape as a plain question about each dot. */
record Shape(String name, Consumer<Canvas> drawing, BiPredicate<Integer, Integer> covers) {
  static Shape random(Random random) {
    int x = random.nextInt(-12, 40);
    int y = random.nextInt(-12, 40);
    int w = random.nextInt(-1, 45);
    int h = random.nextInt(-1, 45);
    int r = random.nextInt(0, 20);
    int start = random.nextInt(-400, 400);
    int sweep = random.nextInt(1, 400);
    int[] xs = random.ints(random.nextInt(1, 7), -20, 60).toArray();
    int[] ys = random.ints(xs.length, -20, 60).toArray();
    var box = rounded(x, y, w, h, 0, 0);
    int corner = Math.min(2 * r + 1, Math.min(w, h));
    var soft = rounded(x, y, w, h, corner, corner);
    var oval = rounded(x, y, w, h, w, h);
    var disc = rounded(x - r, y - r, 2 * r + 1, 2 * r + 1, 2 * r + 1, 2 * r + 1);
    var sector = sector(x, y, start, sweep);
    Shape[] shapes = {
      new Shape("pixel", c -> c.pixel(x, y), (a, b) -> a == x && b == y),
      new Shape("line", c -> c.line(x, y, w, h), line(x, y, w, h)),
      new Shape("rect", c -> c.rect(x, y, w, h), outline(box)),
      new Shape("fillRect", c -> c.fillRect(x, y, w, h), box),
      new Shape("roundRect", c -> c.roundRect(x, y, w, h, r), outline(soft)),
      new Shape("fillRoundRect", c -> c.fillRoundRect(x, y, w, h, r), soft),
      new Shape("ellipse", c -> c.ellipse(x, y, w, h), outline(oval)),
      new Shape("fillEllipse", c -> c.fillEllipse(x, y, w, h), oval),
      new Shape("circle", c -> c.circle(x, y, r), outline(disc)),
      new Shape("fillCircle", c -> c.fillCircle(x, y, r), disc),
      new Shape("arc", c -> c.arc(x, y, r, start, sweep), outline(disc).and(sector)),
      new Shape("fillArc", c -> c.fillArc(x, y, r, start, sweep), disc.and(sector)),
      new Shape("polyline", c -> c.polyline(xs, ys), edges(xs, ys, xs.length - 1)),
      new Shape("polygon", c -> c.polygon(xs, ys), edges(xs, ys, xs.length)),
      new Shape(
          "fillPolygon", c -> c.fillPolygon(xs, ys), edges(xs, ys, xs.length).or(inside(xs, ys))),
    };
    return shapes[random.nextInt(shapes.length)];
  }

  private static BiPredicate<Integer, Integer> line(int x0, int y0, int x1, int y1) {
    if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) {
      return (x, y) -> line(y0, x0, y1, x1).test(y, x);
    }
    if (x0 > x1) {
      return line(x1, y1, x0, y0);
    }
    return (x, y) -> {
      long rise = Math.round((x - x0) * Math.abs(y1 - y0) / Math.max(1.0, x1 - x0));
      return x >= x0 && x <= x1 && y == y0 + Integer.signum(y1 - y0) * rise;
    };
  }

  private static BiPredicate<Integer, Integer> edges(int[] xs, int[] ys, int count) {
    var edges = line(xs[0], ys[0], xs[0], ys[0]);
    for (int i = 0; i < count; i++) {
      edges = edges.or(line(xs[i], ys[i], xs[(i + 1) % xs.length], ys[(i + 1) % xs.length]));
    }
    return edges;
  }

  private static BiPredicate<Integer, Integer> inside(int[] xs, int[] ys) {
    return (x, y) -> {
      boolean inside = false;
      for (int i = 0; i < xs.length; i++) {
        int j = (i + 1) % xs.length;
        int side = (xs[j] - xs[i]) * (y - ys[i]) - (x - xs[i]) * (ys[j] - ys[i]);
        inside ^= (ys[i] > y) != (ys[j] > y) && (side > 0) == (ys[j] > ys[i]);
      }
      return inside;
    };
  }

  /** Distances are in half dots from the centre of the nearest corner's ellipse. */
  private static BiPredicate<Integer, Integer> rounded(
      int left, int top, int width, int height, long ovalWidth, long ovalHeight) {
    return (x, y) -> {
      int fromSide = Math.min(x - left, left + width - 1 - x);
      int fromEnd = Math.min(y - top, top + height - 1 - y);
      long across = ovalWidth - 1 - 2 * fromSide;
      long down = ovalHeight - 1 - 2 * fromEnd;
      boolean inOval =
          Math.hypot(across * ovalHeight, down * ovalWidth) <= ovalWidth * ovalHeight
              && (ovalWidth != 3 || ovalHeight != 3);
      return fromSide >= 0 && fromEnd >= 0 && (across <= 1 || down <= 1 || inOval);
    };
  }

  private static BiPredicate<Integer, Integer> outline(BiPredicate<Integer, Integer> in) {
    return (x, y) ->
        in.test(x, y)
            && !(in.test(x - 1, y) && in.test(x + 1, y) && in.test(x, y - 1) && in.test(x, y + 1));
  }

  private static BiPredicate<Integer, Integer> sector(int cx, int cy, int start, int sweep) {
    return (x, y) -> {
      double past = (Math.toDegrees(Math.atan2(x - cx, cy - y)) - start + 1080 + 1e-7) % 360;
      return (x == cx && y == cy) || past <= sweep + 2e-7;
    };
  }
}
