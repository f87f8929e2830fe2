package dev.coglcd.widget;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coglcd.graphics.Bitmap;
import dev.coglcd.graphics.Canvas;
import dev.coglcd.graphics.Ink;
import dev.coglcd.text.Font;
import dev.coglcd.text.Fonts;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class WidgetsTest {
  private static final Font FONT = Fonts.ascii8x8();

  private static Bitmap drawn(int width, int height, Consumer<Canvas> drawing) {
    Bitmap bitmap = Bitmap.gray(width, height);
    drawing.accept(new Canvas(bitmap));
    return bitmap;
  }

  /** Starts from black, since a widget has to replace what was there. */
  private static void assertDraws(Consumer<Canvas> widget, String art) {
    Bitmap expected = Bitmap.fromArt(art.replace(' ', '\n'));
    Consumer<Canvas> black = Canvas::fill;
    assertThat(drawn(expected.width(), expected.height(), black.andThen(widget)))
        .isEqualTo(expected);
  }

  @Test
  void progressBar() {
    ProgressBar bar = new ProgressBar();
    assertDraws(bar.set(0.5)::draw, ".######. #......# #.##...# #......# .######.");
    assertDraws(bar::draw, ".###. #...# #...# #.#.# #...# .###.");
    assertThat(bar.set(7).value()).isEqualTo(1);
    assertThat(bar.set(Double.NaN).value()).isZero();
  }

  @Test
  void progressBarSaysHundredOnlyWhenDone() {
    assertThat(drawn(44, 12, new ProgressBar(FONT).set(0.999)::draw))
        .isEqualTo(
            drawn(
                44,
                12,
                canvas -> {
                  new ProgressBar().set(1).draw(canvas);
                  canvas.with(Ink.BLANK).text(10, 2, "99%", FONT);
                }));
  }

  @Test
  void chartKeepsTheLatestReadingsAndScalesToThem() {
    LineChart chart = new LineChart(3);
    assertDraws(chart::draw, "... ...");
    assertDraws(chart.add(99)::draw, "..... ....# ....-");
    assertDraws(chart.add(1).add(3).add(1)::draw, "..#.. .#-#. #---#");
    assertThat(List.of(chart.low(), chart.high())).containsExactly(1.0, 3.0);
    assertDraws(chart.setRange(0, 2).add(Double.NaN).add(50)::draw, "....# #...- -...-");
  }

  @Test
  void menuScrollsNoFurtherThanItMust() {
    Menu menu = new Menu(FONT, List.of("a", "b", "c", "too long to fit"));
    assertRows(menu.next(), "a\nb", 1);
    assertRows(menu.next(), "b\nc", 1);
    assertRows(menu.previous(), "b\nc", 0);
    assertRows(menu.previous().previous(), "c\ntoo…", 1);
    assertThat(menu.next().selectedItem()).isEqualTo("a");
    Bitmap top = drawn(40, 16, menu::draw);
    assertThat(List.of(top.get(39, 7), top.get(39, 8))).containsExactly(3, 0);
  }

  private static void assertRows(Menu menu, String rows, int highlighted) {
    assertThat(drawn(36, 16, canvas -> menu.draw(canvas.region(0, 0, 40, 16))))
        .isEqualTo(
            drawn(
                36,
                16,
                canvas -> {
                  canvas.text(2, 0, rows, FONT);
                  canvas.with(Ink.INVERT).fillRect(0, 8 * highlighted, 36, 8);
                }));
  }

  @Test
  void marqueeComesRoundAgainUnlessItFits() {
    Marquee marquee = new Marquee(FONT, "ab\ncd").step(32);
    assertThat(drawn(32, 8, marquee::draw))
        .isEqualTo(drawn(32, 8, c -> c.text(0, 0, "d  a", FONT)));
    assertThat(drawn(40, 8, marquee::draw))
        .isEqualTo(drawn(40, 8, c -> c.text(0, 0, "ab cd", FONT)));
    marquee.step(27);
    assertThat(drawn(32, 8, marquee::draw))
        .isEqualTo(drawn(32, 8, c -> c.text(-3, 0, "ab cd", FONT)));
  }
}
