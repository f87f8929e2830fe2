package dev.coglcd.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coglcd.text.Font;
import dev.coglcd.text.Fonts;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Every call, in any ink, depth and region, does what a dot-by-dot version does. */
class CanvasPropertiesTest {
  private interface Rule {
    int level(int x, int y, int before);
  }

  private static Bitmap noise(Random random, int width, int height, boolean gray) {
    Bitmap bitmap = Bitmap.blank(width, height, gray);
    for (int i = 0; i < width * height; i++) {
      bitmap.set(i % width, i / width, random.nextInt(4));
    }
    return bitmap;
  }

  private static Bitmap noise(Random random) {
    return noise(random, random.nextInt(41), random.nextInt(41), random.nextBoolean());
  }

  private static int levelOf(Bitmap bitmap, int x, int y, int outside) {
    return x >= 0 && y >= 0 && x < bitmap.width() && y < bitmap.height()
        ? bitmap.get(x, y)
        : outside;
  }

  /** A region of a bitmap full of noise, with an ink. */
  private static final class Trial {
    final Random random;
    final Bitmap actual;
    final Bitmap before;
    final Ink ink;
    final Canvas canvas;
    final int left;
    final int top;

    Trial(long seed) {
      random = new Random(seed);
      actual = noise(random);
      before = actual.copy();
      ink = Ink.values()[random.nextInt(5)];
      left = random.nextInt(-5, 12);
      top = random.nextInt(-5, 12);
      canvas =
          new Canvas(actual).with(ink).region(left, top, random.nextInt(50), random.nextInt(50));
    }

    int inked(int level) {
      return ink == Ink.INVERT ? 3 - level : ink.ordinal();
    }

    boolean inRegion(int x, int y) {
      return x >= 0 && y >= 0 && x < canvas.width() && y < canvas.height();
    }

    void check(String what, Rule rule) {
      Bitmap expected = before.copy();
      for (int y = 0; y < before.height(); y++) {
        for (int x = 0; x < before.width(); x++) {
          if (inRegion(x - left, y - top)) {
            expected.set(x, y, rule.level(x - left, y - top, before.get(x, y)));
          }
        }
      }
      // Equal bitmaps have equal bytes, so this also finds stray bits below the last row.
      assertThat(actual).as("%s in %s", what, ink).isEqualTo(expected);
    }
  }

  @Property(tries = 5000, seed = "1")
  void shapes(@ForAll long seed) {
    Trial trial = new Trial(seed);
    Shape shape = Shape.random(trial.random);
    shape.drawing().accept(trial.canvas);
    trial.check(shape.name(), (x, y, old) -> shape.covers().test(x, y) ? trial.inked(old) : old);
  }

  @Property(tries = 1500, seed = "2")
  void bitmapsWithAndWithoutAMask(@ForAll long seed) {
    Trial trial = new Trial(seed);
    Bitmap picture = noise(trial.random);
    Bitmap mask =
        noise(trial.random, picture.width(), picture.height(), trial.random.nextBoolean());
    int left = trial.random.nextInt(-20, 30);
    int top = trial.random.nextInt(-20, 30);
    boolean masked = trial.random.nextBoolean();
    if (masked) {
      trial.canvas.bitmap(left, top, picture, mask);
    } else {
      trial.canvas.bitmap(left, top, picture);
    }
    trial.check(
        "bitmap",
        (x, y, old) ->
            masked && levelOf(mask, x - left, y - top, 0) < Bitmap.DARK
                ? old
                : levelOf(picture, x - left, y - top, old));
  }

  @Property(tries = 1000, seed = "3")
  void stamps(@ForAll long seed) {
    Trial trial = new Trial(seed);
    Bitmap shape = noise(trial.random);
    int left = trial.random.nextInt(-20, 30);
    int top = trial.random.nextInt(-20, 30);
    trial.canvas.stamp(left, top, shape);
    trial.check(
        "stamp",
        (x, y, old) -> {
          double cover = levelOf(shape, x - left, y - top, 0) / 3.0;
          cover = trial.actual.isGray() ? cover : Math.round(cover);
          return (int) Math.round(old + (trial.inked(old) - old) * cover);
        });
  }

  @Property(tries = 1500, seed = "4")
  void scrolling(@ForAll long seed) {
    Trial trial = new Trial(seed);
    int right = trial.random.nextInt(-1, 2) * trial.random.nextInt(20);
    int down = trial.random.nextInt(-1, 2) * trial.random.nextInt(20);
    trial.canvas.scroll(right, down);
    trial.check(
        "scroll " + right + ", " + down,
        (x, y, old) ->
            trial.inRegion(x - right, y - down)
                ? levelOf(trial.before, trial.left + x - right, trial.top + y - down, 0)
                : 0);
  }

  @Property(tries = 500, seed = "5")
  void textAtAnyPosition(@ForAll long seed) {
    Trial trial = new Trial(seed);
    Font font = trial.random.nextBoolean() ? Fonts.ascii5x8() : Fonts.ascii8x16();
    int cell = font.width("0");
    int left = trial.random.nextInt(-20, 30);
    int top = trial.random.nextInt(-20, 30);
    String text = "Wg_@j";
    assertThat(trial.canvas.text(left, top, text, font)).isEqualTo(left + 5 * cell);
    trial.check(
        "text",
        (x, y, old) -> {
          boolean inText = x >= left && x < left + 5 * cell;
          Bitmap dots = font.glyph(inText ? text.charAt((x - left) / cell) : ' ').dots();
          return levelOf(dots, (x - left) % cell, y - top, 0) > 0 ? trial.inked(old) : old;
        });
  }

  @Test
  void textIsTheSameWhetherOrNotItIsClipped() {
    String text = "@g\t_中😀j";
    for (Font font : List.of(Fonts.ascii5x8(), Fonts.ascii8x16(), Fonts.ascii5x8().scaled(3))) {
      for (int top = 0; top <= 16; top++) {
        Bitmap whole = noise(new Random(top), 3 + font.width(text), top + font.height(), false);
        Bitmap byRows = whole.copy();
        new Canvas(whole).with(Ink.INVERT).text(3, top, text, font);
        for (int row = 0; row < byRows.height(); row++) {
          new Canvas(byRows).with(Ink.INVERT).clip(0, row, 999, 1).text(3, top, text, font);
        }
        assertThat(whole).isEqualTo(byRows);
      }
    }
  }

  /** Were the dots outside visited, these would take hours. */
  @Property(tries = 300, seed = "6")
  void anyCoordinatesStayInsideTheClip(@ForAll int a, @ForAll int b, @ForAll int c, @ForAll int d) {
    Bitmap bitmap = Bitmap.gray(24, 24);
    Canvas canvas = new Canvas(bitmap).clip(4, 5, 13, 11).with(Ink.INVERT);
    canvas.line(a, b, c, d);
    canvas.rect(a, b, c, d);
    canvas.roundRect(a, b, c, d, a);
    canvas.fillEllipse(a, b, c, d);
    canvas.fillArc(a, b, c, d, a);
    canvas.fillPolygon(new int[] {a, b, c}, new int[] {d, a, b});
    canvas.bitmap(a, b, Bitmap.fromArt("##"));
    canvas.region(a, b, c, d).invertedText(c, d, "far\naway", Fonts.ascii8x8());
    canvas.scroll(a, b);
    canvas.clear();
    assertThat(bitmap).isEqualTo(Bitmap.gray(24, 24));
  }
}
