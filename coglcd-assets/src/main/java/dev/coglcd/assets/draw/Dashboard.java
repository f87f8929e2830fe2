package dev.coglcd.assets.draw;

import dev.coglcd.graphics.Canvas;
import dev.coglcd.graphics.Ink;
import dev.coglcd.text.Font;
import dev.coglcd.text.Fonts;
import dev.coglcd.widget.LineChart;
import dev.coglcd.widget.ProgressBar;

/** The body of the demo's main screen: a temperature, its history, a dial and some levels. */
final class Dashboard {
  private static final int GAP = 4;
  private static final int LEVEL_ROW = 15;
  private static final int READINGS = 48;
  private static final int DIAL_START = -135;
  private static final int DIAL_SWEEP = 270;
  private static final String[] LEVEL_NAMES = {"水箱", "光照", "土壤", "风机"};
  private static final double[] LEVELS = {0.72, 0.45, 0.58, 0.3};

  private Dashboard() {}

  static void draw(Canvas body, double progress) {
    int width = body.width();
    int height = body.height();
    if (height > width * 5 / 4) {
      stacked(body, progress);
    } else if (width > 4 * height) {
      temperature(body.region(0, 0, 88, height));
      history(body.region(92, 1, width - 104 - height, height - 1), progress);
      dial(body.region(width - height - GAP, 0, height, height), progress);
    } else {
      int rows = height >= 128 ? 3 : height >= 100 ? 2 : height >= 76 ? 1 : 0;
      int right = Math.min(width * 2 / 5, Math.max(height, 48));
      int left = width - right - GAP - (height > 64 ? GAP : 0);
      int top = height >= 96 ? 46 : height >= 64 ? 38 : 23;
      int dial = height - rows * LEVEL_ROW;
      temperature(body.region(0, 0, left, top));
      history(body.region(0, top, left, height - top), progress);
      dial(body.region(width - right, 0, right, dial), progress);
      levels(body.region(width - right, dial, right, rows * LEVEL_ROW), progress);
    }
  }

  private static void stacked(Canvas body, double progress) {
    int width = body.width();
    int top = width >= 88 ? 46 : 38;
    int dial = Math.min(Math.min(width, 80), (body.height() - top) * 3 / 5);
    int rest = body.height() - top - dial - GAP;
    int rows =
        Math.max(0, Math.min(LEVELS.length, (rest - 24) / 2 / LEVEL_ROW + (rest > 44 ? 1 : 0)));
    int chart = rest - rows * LEVEL_ROW;
    temperature(body.region(0, 0, width, top));
    history(body.region(0, top, width, chart), progress);
    dial(body.region(0, top + chart + GAP, width, dial), progress);
    levels(body.region(0, body.height() - rows * LEVEL_ROW, width, rows * LEVEL_ROW), progress);
  }

  private static void temperature(Canvas room) {
    Font small = Fonts.ofSize(12);
    int top = room.height() >= 38 ? 14 : -1;
    if (top > 0) {
      room.text(2, 1, room.width() >= 130 ? "室内温度 Temperature" : "室内温度", small);
    }
    boolean large = room.height() >= 46 && room.width() >= 88;
    Font digits = Fonts.ofSize(large ? 32 : 24);
    // Struck twice for weight, with the point pulled in from its full cell.
    int end = 0;
    for (int x = 0; x < 2; x++) {
      int squeeze = digits.height() / 8;
      end = room.text(x + 1, top, "21", digits);
      end = room.text(end - squeeze, top, ".", digits);
      end = room.text(end - squeeze, top, "5", digits);
    }
    end = room.text(end + 2, top + (large ? 4 : 2), "°C", large ? Fonts.ascii8x16() : small);
    if (room.width() - end >= 48) {
      int x = room.width() - 36;
      int y = top + digits.height() / 2 - 10;
      room.fillPolygon(new int[] {x, x + 6, x + 3}, new int[] {y + 5, y + 5, y + 2});
      room.text(x + 9, y, "24.1", Fonts.ascii5x8());
      room.fillPolygon(new int[] {x, x + 6, x + 3}, new int[] {y + 12, y + 12, y + 15});
      room.text(x + 9, y + 10, "17.9", Fonts.ascii5x8());
    }
  }

  private static void history(Canvas room, double progress) {
    LineChart chart = new LineChart(READINGS).setRange(16.5, 25);
    for (int i = 0; i < READINGS; i++) {
      double hour = (i + (progress - 1) * READINGS / 2) / 2;
      chart.add(21 + 2.4 * Math.sin((hour - 4.6) / 2.95) + 0.75 * Math.sin(hour * 1.07));
    }
    chart.draw(room.region(2, 2, room.width() - 4, room.height() - 4));
    room.roundRect(0, 0, room.width(), room.height(), 2);
  }

  private static void dial(Canvas room, double progress) {
    // The dial is open at the bottom, so it may be a little taller than its room.
    int radius = Math.min((room.width() - 1) / 2, (room.height() - 4) * 100 / 185);
    int thickness = Math.max(4, radius / 5);
    int x = room.width() / 2;
    int y = radius + (room.height() - radius * 185 / 100) / 2;
    int percent = (int) Math.round(64 * progress);
    if (room.isGray()) {
      room.with(Ink.LIGHT).fillArc(x, y, radius, DIAL_START, DIAL_SWEEP);
    } else {
      room.arc(x, y, radius - thickness / 2, DIAL_START, DIAL_SWEEP);
    }
    room.fillArc(x, y, radius, DIAL_START, DIAL_SWEEP * percent / 100);
    room.with(Ink.BLANK).fillCircle(x, y, radius - thickness);
    Font digits = radius >= 33 ? Fonts.ofSize(24) : Fonts.ascii8x16();
    String value = percent + "%";
    for (int strike = 0; strike < digits.height() / 12; strike++) {
      room.text(
          x + 1 - strike - digits.width(value) / 2, y - digits.height() * 5 / 8 + 1, value, digits);
    }
    room.text(x - 11, y + radius * 85 / 100 - 12, "湿度", Fonts.ofSize(12));
  }

  private static void levels(Canvas room, double progress) {
    for (int row = 0; row < room.height() / LEVEL_ROW; row++) {
      int top = row * LEVEL_ROW + 3;
      int end = room.text(0, top - 1, LEVEL_NAMES[row], Fonts.ofSize(12)) + 3;
      new ProgressBar()
          .set(LEVELS[row] * progress)
          .draw(room.region(end, top + 1, room.width() - end, 9));
    }
  }
}
