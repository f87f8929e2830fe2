package dev.coglcd.assets.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coglcd.bus.BusException;
import dev.coglcd.emulator.VirtualFontRom;
import dev.coglcd.graphics.Bitmap;
import dev.coglcd.graphics.Canvas;
import dev.coglcd.text.Font;
import dev.coglcd.text.FontRom;
import dev.coglcd.text.FontRom.Face;
import dev.coglcd.text.Fonts;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FontRomTest {
  private static final VirtualFontRom CHIP = VirtualFontRom.withBundledFonts();

  private static Bitmap drawn(String text, Font font) {
    Bitmap bitmap = Bitmap.mono(16, 16);
    new Canvas(bitmap).text(0, 0, text, font);
    return bitmap;
  }

  @Test
  void theVirtualRomHasTheMakersMemoryMap() {
    assertThat(CHIP.image()).hasSize(0x3e240);
    byte[] received = new byte[36];
    CHIP.exchange(Arrays.copyOf(new byte[] {0x03, 0x00, 0x69, (byte) 0xc0}, 36), received);
    assertThat(received).endsWith(Fonts.ofSize(16).glyph('啊').dots().bytes());
  }

  @Test
  void readsEveryCharacterOfItsRows() {
    Font font = FontRom.open(CHIP).font(Face.ASCII_8X16);
    int found = 0;
    for (int code = 0xa1a1; code <= 0xf7fe; code++) {
      String c =
          new String(new byte[] {(byte) (code >> 8), (byte) code}, Charset.forName("GB2312"));
      if (c.charAt(0) != 0xfffd && font.has(c.charAt(0))) {
        assertThat(drawn(c, font)).isEqualTo(drawn(c, Fonts.ofSize(16)));
        found++;
      }
    }
    assertThat(found).isEqualTo(6763 + 94 + 72 + 94 + 76);
    assertThat(font.missing("あЖ體")).hasSize(3);
  }

  @ParameterizedTest
  @EnumSource
  void readsEveryAsciiFace(Face face) {
    Font stored =
        switch (face) {
          case ASCII_5X7 -> Fonts.ascii5x8();
          case ASCII_7X8 -> Fonts.ascii8x8();
          case ASCII_8X16, ARIAL -> Fonts.ofSize(16);
          case BOLD_8X16, TIMES -> Fonts.ascii8x16();
        };
    Font font = FontRom.open(CHIP).font(face);
    for (char c = ' '; c <= '~'; c++) {
      assertThat(font.glyph(c)).isEqualTo(stored.glyph(c));
    }
  }

  @Test
  void aSilentPortIsNotAFont() {
    for (byte level : new byte[] {0, -1}) {
      assertThatThrownBy(() -> FontRom.open((sent, received) -> Arrays.fill(received, level)))
          .isInstanceOf(BusException.class)
          .hasMessageContaining("no font ROM answers");
    }
  }
}
