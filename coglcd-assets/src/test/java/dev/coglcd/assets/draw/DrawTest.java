package dev.coglcd.assets.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import dev.coglcd.graphics.Bitmap;
import dev.coglcd.graphics.Canvas;
import java.awt.Color;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawTest {
  /** Reads the glass as a camera does, from several pixels a dot. */
  private static String scanned(Bitmap glass) throws ReaderException {
    int width = 4 * glass.width();
    int[] pixels = new int[width * 4 * glass.height()];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = 0x555555 * (3 - glass.get(i % width / 4, i / width / 4));
    }
    var source = new RGBLuminanceSource(width, 4 * glass.height(), pixels);
    return new QRCodeReader().decode(new BinaryBitmap(new HybridBinarizer(source))).getText();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "WIFI:T:WPA;S:greenhouse;P:tomatoes;;", "温室 21.5 °C"})
  void aQrCodeScans(String text) throws ReaderException {
    Bitmap glass = Bitmap.mono(128, 64);
    new Canvas(glass).fill();
    QrCode.of(text).draw(new Canvas(glass));
    assertThat(scanned(glass)).isEqualTo(text);
  }

  @Test
  void aQrCodeIsNeverDrawnInPart() {
    Canvas small = new Canvas(Bitmap.mono(128, 24));
    assertThatThrownBy(() -> QrCode.of("1").draw(small)).hasMessageContaining("needs 25x25");
    assertThatThrownBy(() -> QrCode.of("x".repeat(3000))).hasMessageContaining("too long");
  }

  @ParameterizedTest
  @CsvSource({"128, 64", "64, 128", "256, 128", "172, 104"})
  void theCodeOfTheDemoScans(int width, int height) throws ReaderException {
    Bitmap glass = Bitmap.mono(width, height);
    DemoScene.QR_CODE.draw(new Canvas(glass), 1);
    assertThat(scanned(glass)).isEqualTo("coglcd says hello");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "8, 200", "200, 8", "32, 32", "96, 16", "132, 65"})
  void theDemoReplacesTheCanvasAtAnySize(int width, int height) {
    for (DemoScene scene : DemoScene.values()) {
      Bitmap fresh = Bitmap.mono(width, height);
      Bitmap used = fresh.copy();
      scene.draw(new Canvas(used), 0);
      new Canvas(used).fill();
      scene.draw(new Canvas(used), 1);
      scene.draw(new Canvas(fresh), 1);
      assertThat(used).isEqualTo(fresh);
    }
  }

  @Test
  void java2dDrawsOverWhatIsThere() {
    Bitmap bitmap = Bitmap.fromArt("-+...\n.....");
    Java2d.draw(
        new Canvas(bitmap).region(1, 0, 4, 2),
        graphics -> {
          graphics.fillRect(0, 1, 2, 1);
          graphics.setColor(new Color(170, 170, 170));
          graphics.fillRect(3, 0, 9, 9);
        });
    assertThat(bitmap).isEqualTo(Bitmap.fromArt("-+..-\n.##.-"));
    assertThat(Java2d.toBitmap(Java2d.toImage(bitmap), true)).isEqualTo(bitmap);
  }

  @Test
  void imagesAreReadByTheirSamplesAndOverWhite() {
    BufferedImage gray = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY);
    gray.getRaster().setPixels(0, 0, 2, 1, new int[] {127, 128});
    assertThat(Java2d.toBitmap(gray, false)).isEqualTo(Bitmap.fromArt("#."));
    BufferedImage clear = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
    clear.setRGB(1, 0, 0xff0000ff);
    assertThat(Java2d.toBitmap(clear, false)).isEqualTo(Bitmap.fromArt(".#"));
  }
}
