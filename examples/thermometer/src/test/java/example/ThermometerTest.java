package example;

import static dev.coglcd.emulator.GlassAssert.assertGlass;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.coglcd.Display;
import dev.coglcd.bus.BusKind;
import dev.coglcd.emulator.VirtualModule;
import dev.coglcd.profile.Modules;
import dev.coglcd.studio.Studio;
import dev.coglcd.text.Fonts;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThermometerTest {
  @Test
  void theBarEndsAtTheTemperature() {
    VirtualModule module = VirtualModule.of(Modules.JLX12864G_109);
    try (Display lcd = Display.open(module.profile(), Studio.serve(module, BusKind.SPI))) {
      lcd.draw(canvas -> Thermometer.draw(canvas, 21.5));
    }
    assertGlass(module)
        .hasNoErrors()
        .showsAt(
            25,
            30,
            """
            ####
            ....
            ##..
            """);
  }

  @Test
  void theChineseFontIsFound() {
    assertEquals(List.of(), Fonts.standard().missing("温度 °C"));
  }
}
