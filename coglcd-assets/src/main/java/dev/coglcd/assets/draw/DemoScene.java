package dev.coglcd.assets.draw;

import dev.coglcd.graphics.Canvas;
import dev.coglcd.graphics.Ink;
import dev.coglcd.text.Font;
import dev.coglcd.text.Fonts;
import dev.coglcd.text.TextBox;
import dev.coglcd.text.TextBox.Align;
import dev.coglcd.text.TextBox.VerticalAlign;
import dev.coglcd.widget.Console;
import dev.coglcd.widget.Marquee;
import dev.coglcd.widget.Menu;
import java.util.List;
import java.util.stream.Stream;

/** The stops of the tour, in order: each a title bar over a body that adapts to its room. */
enum DemoScene {
  FONTS("字体", "Fonts"),
  TEXT("排版", "Text"),
  SHAPES("图形", "Shapes"),
  MENU("设置", "Menu"),
  CONSOLE("日志", "Console"),
  QR_CODE("扫码", "QR code"),
  MAIN("温室", "coglcd");

  private static final String PROSE =
      "“床前明月光，疑是地上霜。举头望明月，低头思故乡。”Lines break between words, a closing mark never"
          + " starts one, and whatever does not fit in its box ends in an ellipsis, however much"
          + " more there was to say about it, in either language, on a display of any size.";
  private static final List<String> ITEMS =
      List.of(
          "温度 Heating",
          "湿度 Humidity",
          "灌溉 Watering",
          "通风 Fans",
          "补光 Lamps",
          "报警 Alarms",
          "网络 Network",
          "时间 Clock",
          "语言 Language",
          "关于 About");
  private static final List<String> LOG =
      List.of(
          "\033[7m OK \033[0m 传感器 x4\n",
          "\033[7m OK \033[0m 网络 eth0\n",
          "09:30 风机 on\n",
          "09:32 温度 22.8 °C\n",
          "09:35 水泵 on\n",
          "灌溉 40%\r",
          "灌溉 100%\n",
          "09:40 水泵 off\n",
          "\033[7mWARN\033[0m 水箱 72%\n",
          "09:41 温度 21.5 °C\n");

  private final String chinese;
  private final String english;

  DemoScene(String chinese, String english) {
    this.chinese = chinese;
    this.english = english;
  }

  /** Draws the scene as it is some way through, from 0 to 1. */
  void draw(Canvas whole, double progress) {
    Canvas canvas = whole.with(Ink.BLACK);
    boolean roomy = Math.min(canvas.width(), canvas.height()) >= 128;
    Font font = Fonts.ofSize(roomy ? 16 : 12);
    int bar = font.height() + (roomy ? 4 : 2);
    canvas.clear();
    titleBar(canvas.region(0, 0, canvas.width(), bar), font);
    Canvas body = canvas.region(0, bar + 2, canvas.width(), canvas.height() - bar - 2);
    switch (this) {
      case FONTS -> fonts(body);
      case TEXT -> text(body, font, progress);
      case SHAPES -> shapes(body, progress);
      case MENU -> new Menu(font, ITEMS).select((int) (progress * 6)).draw(body);
      case CONSOLE -> console(body, progress);
      case QR_CODE -> qrCode(body, font);
      case MAIN -> Dashboard.draw(body, progress);
    }
  }

  private void titleBar(Canvas bar, Font font) {
    bar.fillRoundRect(0, 0, bar.width(), bar.height(), 2);
    Canvas blank = bar.with(Ink.BLANK);
    Font bold = font.height() == 16 ? Fonts.standard() : font;
    int top = (bar.height() - font.height()) / 2 - (font.height() == 16 ? 0 : 1);
    int battery = bar.width() - 19;
    int end = blank.text(4, top, chinese, font);
    if (end + 5 + bold.width(english) < battery) {
      end = blank.text(end + 5, top + (font.height() == 16 ? 1 : 0), english, bold);
    }
    int middle = bar.height() / 2;
    blank.rect(battery, middle - 4, 14, 8);
    blank.fillRect(battery + 14, middle - 2, 1, 4);
    blank.fillRect(battery + 2, middle - 2, 8, 4);
    int clock = battery - 35;
    if (clock > end + 2) {
      blank.text(clock, middle - 4, "09:41", Fonts.ascii5x8());
    }
  }

  /** Gives each size a line of its own if there is room, and else shares two lines among them. */
  private static void fonts(Canvas body) {
    int spare = body.height() - Fonts.SIZES.stream().mapToInt(Integer::intValue).sum();
    int top = 0;
    if (spare >= 0) {
      for (int size : Fonts.SIZES) {
        sample(body, 0, top, size, body.width());
        top += size + Math.min(12, spare / 4);
      }
      return;
    }
    int gap = (body.height() - 16 - 32) / 3;
    int third = body.width() / 3;
    sample(body, 0, gap + 7, 8, third - 12);
    sample(body, third - 8, gap + 3, 12, third - 4);
    sample(body, 2 * third - 8, gap, 16, third + 8);
    sample(body, 0, 2 * gap + 16 + 6, 24, body.width() / 2 - 6);
    sample(body, body.width() / 2, 2 * gap + 16, 32, body.width() / 2);
  }

  private static void sample(Canvas body, int x, int y, int size, int room) {
    Font font = Fonts.ofSize(size);
    Stream<String> texts =
        size == 8
            ? Stream.of(
                "8 The quick brown fox jumps over the dog", "8 Quick brown fox", "8 Quick", "8 Aa")
            : Stream.of("# 点阵液晶显示模块 Aa", "# 点阵液晶 Aa", "# 液晶", "#液晶", "液晶");
    texts
        .map(text -> text.replace("#", Integer.toString(size)))
        .filter(text -> font.width(text) <= room)
        .findFirst()
        .ifPresent(text -> body.text(x, y, text, font));
  }

  private static void text(Canvas body, Font font, double progress) {
    int ticker = body.height() - 12;
    TextBox.of(font).draw(body.region(1, 0, body.width() - 2, ticker - 2), PROSE);
    body.line(0, ticker - 1, body.width(), ticker - 1);
    new Marquee(Fonts.ofSize(12), "今日要闻：滚动字幕 A marquee runs text that is too long for its line")
        .step((int) (progress * 60))
        .draw(body.region(0, ticker, body.width(), 12));
  }

  private static void shapes(Canvas body, double progress) {
    int columns = 1;
    for (int tried : new int[] {2, 3, 6}) {
      columns = cellSize(body, tried) > cellSize(body, columns) ? tried : columns;
    }
    int size = (cellSize(body, columns) - 5) | 1;
    int wide = body.width() / columns;
    int high = body.height() / (6 / columns);
    for (int i = 0; i < 6; i++) {
      int x = i % columns * wide + (wide - size) / 2;
      shape(body.region(x, i / columns * high + (high - size) / 2, size, size), i, progress);
    }
  }

  private static int cellSize(Canvas body, int columns) {
    return Math.min(body.width() / columns, body.height() / (6 / columns));
  }

  private static void shape(Canvas cell, int which, double progress) {
    int size = cell.width();
    int r = size / 2;
    switch (which) {
      case 0 -> {
        cell.with(Ink.LIGHT).fillRoundRect(0, 0, size, size, size / 4);
        cell.roundRect(0, 0, size, size, size / 4);
        cell.with(Ink.DARK).fillRect(size / 4, size / 4, size - size / 4 * 2, size - size / 4 * 2);
      }
      case 1 -> {
        cell.with(Ink.LIGHT).fillCircle(r, r, r);
        cell.with(Ink.DARK).fillArc(r, r, r, 0, (int) (progress * 250));
        cell.circle(r, r, r);
      }
      case 2 -> {
        int[] xs = new int[10];
        int[] ys = new int[10];
        for (int i = 0; i < xs.length; i++) {
          double angle = Math.PI * (i / 5.0 + progress * 0.4);
          xs[i] = r + (int) Math.round(Math.sin(angle) * r * (i % 2 == 0 ? 1 : 0.42));
          ys[i] = r - (int) Math.round(Math.cos(angle) * r * (i % 2 == 0 ? 1 : 0.42));
        }
        cell.fillPolygon(xs, ys);
      }
      case 3 -> {
        cell.circle(r, r, r);
        cell.ellipse(size / 4, 0, size - size / 4 * 2, size);
        cell.ellipse(0, size / 3, size, size - size / 3 * 2);
      }
      case 4 -> {
        cell.fillRect(0, 0, size * 2 / 3, size * 2 / 3);
        cell.with(Ink.INVERT).fillEllipse(size / 4, size / 4, size - size / 4, size - size / 4);
      }
      default -> {
        for (int i = 0; i <= 6; i++) {
          cell.line(0, (size - 1) * i / 6, (size - 1) * i / 6, size - 1);
        }
      }
    }
  }

  private static void console(Canvas body, double progress) {
    Console console = new Console(Fonts.ofSize(12), body.width(), body.height());
    LOG.subList(0, 1 + (int) (progress * (LOG.size() - 1))).forEach(console::append);
    console.draw(body);
  }

  private static void qrCode(Canvas body, Font font) {
    QrCode code = QrCode.of("coglcd says hello");
    int side = Math.min(body.width(), body.height());
    boolean wide = body.width() > body.height();
    if (side >= code.size()) {
      // The margin can spare a dot on each side, which doubles the scale at 128x64.
      code.draw(body.region(-1, -1, side + 2, side + 2));
    }
    TextBox.of(font)
        .withAlign(Align.CENTER)
        .withVerticalAlign(VerticalAlign.MIDDLE)
        .withLineGap(2)
        .draw(
            wide
                ? body.region(side, 0, body.width() - side, side)
                : body.region(0, side, side, body.height() - side),
            "扫一扫\nScan me");
  }
}
