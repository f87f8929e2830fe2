package dev.coglcd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coglcd.Display;
import dev.coglcd.DisplayOptions;
import dev.coglcd.assets.draw.Demo;
import dev.coglcd.bus.BusKind;
import dev.coglcd.bus.ForwardingBus;
import dev.coglcd.emulator.GlassFiles;
import dev.coglcd.emulator.VirtualModule;
import dev.coglcd.profile.Modules;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pictures in docs/gallery are what the product draws. -Dgallery.redraw draws them again. */
class GalleryTest {
  private static final Path GALLERY = Outside.ROOT.resolve("docs/gallery");

  private static void check(String name, byte[] png) throws IOException {
    Path file = GALLERY.resolve(name + ".png");
    if (Boolean.getBoolean("gallery.redraw")) {
      Files.write(file, png);
    }
    assertThat(Arrays.equals(pixels(Files.readAllBytes(file)), pixels(png)))
        .as("%s is current; if the change is meant, run the tests with -Dgallery.redraw", file)
        .isTrue();
  }

  private static int[] pixels(byte[] png) throws IOException {
    var image = ImageIO.read(new ByteArrayInputStream(png));
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          demo; demo
          demo-128x64; demo --module jlx12864g-109
          demo-256x64; demo --module jlx25664g
          notice; text 请勿打扰 --size 32 --align center --valign middle --invert --module jlx12864g-109
          scripts; text 简体 繁體 かな 한글 Привет Ελλάδα Łódź ☀☂♥⚡ --module jlx12864g-109
          """)
  void commands(String name, String command, @TempDir Path folder) throws IOException {
    List<Object> args = new ArrayList<>(List.of(command.split(" ")));
    args.addAll(List.of("--out", folder.resolve("out.png")));
    assertThat(Run.of(args.toArray()).succeeded().err()).isEmpty();
    check(name, Files.readAllBytes(folder.resolve("out.png")));
  }

  @Test
  void theTour() throws IOException, InterruptedException {
    VirtualModule module = VirtualModule.of(Modules.JLX256128G_92002);
    List<byte[]> frames = new ArrayList<>();
    var bus =
        new ForwardingBus(module.bus(BusKind.SPI)) {
          @Override
          public void endFrame() {
            frames.add(GlassFiles.png(module.snapshot()));
          }
        };
    try (Display lcd =
        Display.open(module.profile(), bus, DisplayOptions.defaults().withGray(true))) {
      frames.clear();
      Demo.tour(lcd, false);
    }
    List<String> names =
        List.of("fonts", "text", "shapes", "menu", "console", "qr-code", "demo-gray");
    assertThat(frames).hasSameSizeAs(names);
    for (int i = 0; i < names.size(); i++) {
      check(names.get(i), frames.get(i));
    }
  }
}
