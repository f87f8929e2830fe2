package dev.coglcd.emulator;

import static dev.coglcd.emulator.GlassAssert.assertGlass;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coglcd.graphics.Bitmap;
import dev.coglcd.profile.Modules;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlassTest {
  @TempDir Path folder;
  private final Script gray = new Script(Modules.JLX25664G).send("f0:11;5c:00 01 02 03");

  @Test
  void textIsHalfBlocksOrBrailleAndAlwaysFits() {
    Bitmap picture = Bitmap.fromArt("#.#.\n.##.\n....\n...#");
    assertThat(GlassText.render(picture, 6)).isEqualTo("┌────┐\n│▀▄█ │\n│   ▄│\n└────┘\n");
    assertThat(GlassText.render(picture, 5)).isEqualTo("┌──┐\n│⠑⢃│\n└──┘\n");
    for (int columns : new int[] {3, 40, 80, 130, 258}) {
      assertThat(GlassText.render(Cards.card(256, 96, true), columns).lines())
          .allMatch(line -> line.length() <= columns);
    }
  }

  @Test
  void aPngHasFourShadesThatFadeAndBlackenWithV0() throws IOException {
    int[] normal = shades();
    assertThat(normal).isSorted().doesNotHaveDuplicates();
    gray.send("81:00 01");
    assertThat(shades()).containsOnly(normal[0]);
    gray.send("81:00 04");
    assertThat(shades()).containsOnly(normal[3]);
  }

  @Test
  void savedFilesServeAsExpectedPictures() throws IOException {
    for (String name : new String[] {"a.pgm", "a.PNG"}) {
      GlassFiles.write(gray.module.snapshot(), folder.resolve(name));
      assertGlass(gray.module).hasNoErrors().shows(folder.resolve(name));
    }
    assertGlass(gray.module)
        .showsAt(1, 0, Files.writeString(folder.resolve("b"), "P2 # c\n3 1 3 2 1 0"));
    assertGlass(gray.module).showsAt(3, 0, Files.writeString(folder.resolve("c"), "P1 2 1 10"));
    BufferedImage exact = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY);
    exact.getRaster().setPixels(0, 0, 2, 1, new int[] {170, 85});
    ImageIO.write(exact, "png", folder.resolve("d").toFile());
    assertGlass(gray.module).showsAt(1, 0, folder.resolve("d"));
    assertThatThrownBy(() -> GlassFiles.checkFormat(Path.of("a.jpg")))
        .hasMessageContaining(".png, .pgm or .pbm");
  }

  @Test
  void aFailedAssertionDrawsTheDifference() {
    assertThatThrownBy(() -> assertGlass(gray.module).showsAt(1, 0, "-##\n..."))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("1 dot differs, first at (2, 0)", "-##  -+#  .X.");
    assertThatThrownBy(() -> assertGlass(gray.module).shows("#")).hasMessageContaining("256x64");
    assertThatThrownBy(() -> assertGlass(gray.module).showsAt(255, 0, ".."))
        .hasMessageContaining("no region");
    assertThatThrownBy(() -> assertGlass(gray.send("ae").module).hasNoErrors())
        .hasMessageContaining("display-off");
  }

  /** Returns the darkness of the first four dots. */
  private int[] shades() throws IOException {
    BufferedImage png =
        ImageIO.read(new ByteArrayInputStream(GlassFiles.png(gray.module.snapshot())));
    int margin = (png.getWidth() - 256 * 4) / 2;
    int[] shades = new int[4];
    for (int x = 0; x < 4; x++) {
      shades[x] = 255 - (png.getRGB(margin + 4 * x, margin) >> 8 & 0xff);
    }
    return shades;
  }
}
