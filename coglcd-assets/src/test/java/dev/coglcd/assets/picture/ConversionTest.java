package dev.coglcd.assets.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coglcd.graphics.Bitmap;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionTest {
  private static final Conversion PLAIN = Conversion.defaults().withDither(Dither.NONE);

  @Property(tries = 200, seed = "6")
  void aPictureWithTheGlassesLevelsComesOutDotForDot(
      @ForAll @IntRange(min = 1, max = 40) int width,
      @ForAll @IntRange(min = 1, max = 40) int height,
      @ForAll boolean gray,
      @ForAll Fit fit,
      @ForAll Dither dither,
      @ForAll long seed) {
    Bitmap bitmap = Bitmap.blank(width, height, gray);
    Random random = new Random(seed);
    for (int i = 0; i < width * height; i++) {
      bitmap.set(i % width, i / width, random.nextInt(4));
    }
    Conversion conversion = new Conversion(fit, dither, 128, false);
    assertThat(Picture.of(bitmap).toBitmap(width, height, gray, conversion)).isEqualTo(bitmap);
  }

  @ParameterizedTest
  @CsvSource({
    "FIT,     ..../##.#/#..#/....",
    "FILL,    ##../##../..../....",
    "STRETCH, ##.#/##.#/#..#/#..#",
    "CROP,    ##../##../..../...."
  })
  void bringsAPictureToSize(Fit fit, String expected) {
    Picture wide = Picture.of(Bitmap.fromArt("####..##\n####..##\n##....##\n##....##"));
    assertThat(wide.toBitmap(4, 4, false, PLAIN.withFit(fit))).isEqualTo(art(expected));
  }

  @Test
  void cropDoesNotEnlargeAndInvertTakesInTheMargin() {
    Conversion negative = PLAIN.withFit(Fit.CROP).withInvert(true);
    assertThat(Picture.of(art("#")).toBitmap(3, 3, false, negative)).isEqualTo(art("###/#.#/###"));
  }

  @Test
  void shrinkingAveragesTheArea() {
    Picture stripes = picture(9, 3, (x, y) -> x % 3 == 0 ? 0 : 255);
    assertThat(stripes.toBitmap(3, 1, true, PLAIN)).isEqualTo(art("---"));
  }

  @Test
  void aDotIsDarkUnderTheThreshold() {
    Picture tones = picture(4, 1, (x, y) -> new int[] {127, 128, 199, 200}[x]);
    assertThat(tones.toBitmap(4, 1, false, PLAIN)).isEqualTo(art("#..."));
    assertThat(tones.toBitmap(4, 1, false, PLAIN.withThreshold(200))).isEqualTo(art("###."));
  }

  @ParameterizedTest
  @CsvSource({"AUTO,0.02", "FLOYD_STEINBERG,0.02", "ORDERED,0.02", "ATKINSON,0.1"})
  void ditheringKeepsTheTone(Dither dither, double tolerance) {
    for (int luma : new int[] {30, 64, 128, 200}) {
      for (boolean gray : new boolean[] {false, true}) {
        Bitmap dots =
            picture(64, 64, (x, y) -> luma).toBitmap(64, 64, gray, PLAIN.withDither(dither));
        double sum = 0;
        for (int i = 0; i < 64 * 64; i++) {
          sum += dots.get(i % 64, i / 64);
        }
        assertThat(sum / (3 * 64 * 64)).isCloseTo(1 - luma / 255.0, within(tolerance + 0.02));
      }
    }
  }

  @Test
  void aColouredLogoOnNoisyPaperIsSolidByDefault() {
    Random noise = new Random(2);
    Picture logo =
        picture(
            240, 240, (x, y) -> (Math.hypot(x - 120, y - 120) < 70 ? 76 : 235) + noise.nextInt(9));
    assertThat(logo.toBitmap(40, 40, false, Conversion.defaults()))
        .isEqualTo(logo.toBitmap(40, 40, false, PLAIN));
  }

  @Test
  void darkInksAreSolidAndAPaleFillDoesNotVanish() {
    int[] bands = {0, 255, 60, 255, 100, 255, 190, 255};
    Bitmap dots =
        picture(128, 16, (x, y) -> bands[x / 16]).toBitmap(128, 16, false, Conversion.defaults());
    assertThat(dots.toArt().lines()).allMatch(row -> row.matches("(#{16}\\.{16}){3}.{16}\\.{16}"));
    assertThat(dots.toArt().lines()).anyMatch(row -> row.substring(96).contains(".#."));
  }

  @Test
  void aSmallShadedObjectOnWhiteIsDithered() {
    Picture ball = picture(100, 100, (x, y) -> x < 30 && y < 30 ? 50 + 5 * x : 255);
    assertThat(ball.toBitmap(100, 100, false, Conversion.defaults()))
        .isEqualTo(ball.toBitmap(100, 100, false, PLAIN.withDither(Dither.FLOYD_STEINBERG)));
  }

  @Test
  void thinLinesSurviveShrinking() {
    Picture cross = picture(50, 50, (x, y) -> x == 24 || y == 13 ? 0 : 255);
    assertThat(cross.toBitmap(5, 5, false, Conversion.defaults()))
        .isEqualTo(art("..#../#####/..#../..#../..#.."));
  }

  private static Bitmap art(String rows) {
    return Bitmap.fromArt(rows.replace('/', '\n'));
  }

  private static Picture picture(int width, int height, IntBinaryOperator luma) {
    byte[] pixels = new byte[width * height];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (byte) luma.applyAsInt(i % width, i / width);
    }
    return new Picture(width, height, pixels);
  }
}
