package dev.coglcd.assets.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coglcd.assets.picture.Conversion;
import dev.coglcd.assets.picture.Picture;
import dev.coglcd.graphics.Bitmap;
import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ArrayExportTest {
  @Property(tries = 300, seed = "6")
  void exportThenImportIsTheIdentity(
      @ForAll @IntRange(min = 1, max = 70) int width,
      @ForAll @IntRange(min = 1, max = 70) int height,
      @ForAll Layout layout,
      @ForAll boolean msbFirst,
      @ForAll boolean gray,
      @ForAll boolean inverted,
      @ForAll Storage storage,
      @ForAll String fileName,
      @ForAll long seed) {
    Bitmap bitmap = random(width, height, gray, seed);
    byte[] file =
        (seed % 2 == 0 ? OutputFormat.H : OutputFormat.C)
            .encode(
                ArrayExport.nameFor(fileName),
                bitmap,
                new Packing(layout, msbFirst, gray, inverted),
                storage);
    assertThat(ArraySource.read(file, "a.h").only().read(ImportOptions.none()).best().bitmap())
        .isEqualTo(bitmap);
  }

  @ParameterizedTest
  @EnumSource(names = {"XBM", "PBM", "PGM", "PNG"})
  void pictureFilesAreExact(OutputFormat format) {
    boolean gray = format == OutputFormat.PGM || format == OutputFormat.PNG;
    Bitmap bitmap = random(13, 9, gray, 1);
    byte[] file = format.encode("a", bitmap, Packing.FIRMWARE.withGray(gray), Storage.CONST);
    assertThat(Picture.read(file, "a").toBitmap(13, 9, gray, Conversion.defaults()))
        .isEqualTo(bitmap);
  }

  @ParameterizedTest
  @CsvSource({"false,false,1b02", "true,false,e480", "false,true,e401"})
  void grayMovesInPairsAndPaddingIsZero(boolean msbFirst, boolean inverted, String bytes) {
    Bitmap column = Bitmap.fromArt("#\n+\n-\n.\n+");
    assertThat(new Packing(Layout.PAGES, msbFirst, true, inverted).pack(column))
        .isEqualTo(HexFormat.of().parseHex(bytes));
  }

  @ParameterizedTest
  @CsvSource({
    "my logo.png,my_logo_bitmap",
    "8ball.pbm.gz,p8ball_bitmap",
    "int.png,int_bitmap",
    "标志.bmp,u6807_u5fd7_bitmap",
    "*/ x; /*.png,x_bitmap",
    "???,picture_bitmap"
  })
  void anyFileNameGivesAnIdentifier(String fileName, String name) {
    assertThat(ArrayExport.nameFor(fileName)).isEqualTo(name);
  }

  @Test
  void namesStayApartAndKeywordsAreRefused() {
    Bitmap dot = Bitmap.fromArt("#");
    ArrayExport export = new ArrayExport(Packing.FIRMWARE, Storage.KEIL);
    String header = export.add("a", dot).add("A", dot).add("a", dot).header();
    assertThat(header).contains("code a[1]", "code A_2[1]", "code a_3[1]", "A_3_WIDTH 1");
    assertThatThrownBy(() -> export.add("code", dot)).hasMessageContaining("cannot be a name");
  }

  private static Bitmap random(int width, int height, boolean gray, long seed) {
    Bitmap bitmap = Bitmap.blank(width, height, gray);
    Random random = new Random(seed);
    for (int i = 0; i < width * height; i++) {
      bitmap.set(i % width, i / width, random.nextInt(4));
    }
    return bitmap;
  }
}
