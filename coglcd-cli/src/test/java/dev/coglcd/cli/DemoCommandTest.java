package dev.coglcd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coglcd.assets.draw.Demo;
import dev.coglcd.graphics.Bitmap;
import dev.coglcd.graphics.Canvas;
import dev.coglcd.profile.ModuleProfile;
import dev.coglcd.profile.Modules;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DemoCommandTest {
  private static Bitmap mainScreen(int width, int height, boolean gray) {
    Bitmap screen = Bitmap.blank(width, height, gray);
    Demo.mainScreen(new Canvas(screen));
    return screen;
  }

  @Test
  void endsOnTheMainScreenOfEveryModule() throws IOException {
    for (ModuleProfile module : Modules.all()) {
      assertThat(Shown.by("demo", "--module", module.id()))
          .isEqualTo(new Shown(mainScreen(module.width(), module.height(), false), ""));
    }
  }

  @Test
  void hasADefaultModuleAndTurnsAndShades() throws IOException {
    Bitmap glass = Shown.by("demo", "--gray", "--rotate", 90).glass();
    Bitmap upright = Bitmap.gray(128, 256);
    for (int i = 0; i < 128 * 256; i++) {
      upright.set(i % 128, i / 128, glass.get(255 - i / 128, i % 128));
    }
    assertThat(upright).isEqualTo(mainScreen(128, 256, true));
    assertThat(upright.toArt()).contains("-", "#");
  }
}
