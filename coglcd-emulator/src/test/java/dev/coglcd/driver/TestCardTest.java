package dev.coglcd.driver;

import static dev.coglcd.emulator.GlassAssert.assertGlass;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coglcd.Display;
import dev.coglcd.Rotation;
import dev.coglcd.TestCard;
import dev.coglcd.bus.BusKind;
import dev.coglcd.emulator.VirtualModule;
import dev.coglcd.graphics.Bitmap;
import dev.coglcd.profile.ModuleProfile;
import dev.coglcd.profile.Modules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault looks as the card's legend says, on a glass that the named option then describes. */
class TestCardTest {
  private static Bitmap seen(ModuleProfile driven, ModuleProfile glass) {
    VirtualModule module = VirtualModule.of(glass);
    Display.open(driven, module.bus(BusKind.SPI)).draw(TestCard::draw);
    return module.glass();
  }

  @ParameterizedTest
  @ValueSource(strings = {"jlx12864g-109", "jlx172104g", "jlx25696g-966"})
  void theMirrorOptionsMendAMirroredGlassWithoutShiftingIt(String id) {
    ModuleProfile profile = Modules.named(id);
    Bitmap upright = seen(profile, profile);
    assertThat(seen(profile, profile.mirroredX())).isNotEqualTo(upright);
    assertGlass(seen(profile, profile.mirroredX().mirroredY()))
        .shows(Scenes.turned(upright, Rotation.CLOCKWISE_180));
  }

  @Test
  void aFirstColumnThatIsTooLowCutsOffTheBorderAndThenSteps() {
    ModuleProfile profile = Modules.ST7567_128X64;
    assertGlass(seen(profile, profile.withFirstColumn(3)))
        .showsAt(0, 1, "..\n..\n..\n..\n#.\n..\n##");
    assertThat(TestCard.legend(profile))
        .contains("the left edge is cut off   --first-column 0 plus");
  }

  @Test
  void theLegendHasTheRightSignForEachFamily() {
    ModuleProfile small = Modules.ST7567_128X64;
    assertGlass(seen(small, small.withTopLine(5))).showsAt(30, 5, "#".repeat(90));
    assertThat(TestCard.legend(small)).contains("N rows down, wrapped round: --top-line 0 plus N");
    ModuleProfile large = Modules.JLX172104G;
    assertGlass(seen(large, large.withTopLine(5))).showsAt(0, 103 - 5, "#".repeat(172));
    assertThat(TestCard.legend(large)).contains("N rows too high: --top-line 0 plus N");
  }
}
