package example;

import dev.coglcd.Display;
import dev.coglcd.bus.Bus;
import dev.coglcd.graphics.Canvas;
import dev.coglcd.linux.LinuxBus;
import dev.coglcd.linux.Wiring;
import dev.coglcd.profile.ModuleProfile;
import dev.coglcd.profile.Modules;
import dev.coglcd.studio.Studio;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Shows the board's temperature: on the glass that a wiring file names, or without one in a page.
 */
public final class Thermometer {
  private static final Path SENSOR = Path.of("/sys/class/thermal/thermal_zone0/temp");

  private Thermometer() {}

  /** Takes the path of a wiring file, or nothing. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Wiring wiring = args.length == 0 ? Wiring.empty() : Wiring.load(Path.of(args[0]));
    ModuleProfile module = wiring.module().orElse(Modules.JLX12864G_109);
    Bus bus = wiring.device().isPresent() ? LinuxBus.open(wiring) : Studio.serve(module);
    try (Display lcd = Display.open(module, bus, wiring.displayOptions())) {
      while (true) {
        double celsius = Integer.parseInt(Files.readString(SENSOR).strip()) / 1000.0;
        lcd.draw(canvas -> draw(canvas, celsius));
        Thread.sleep(1000);
      }
    }
  }

  static void draw(Canvas canvas, double celsius) {
    canvas.clear();
    canvas.text(4, 4, String.format(Locale.ROOT, "温度 %.1f °C", celsius));
    canvas.rect(4, 30, 104, 8);
    canvas.fillRect(6, 32, (int) Math.min(100, celsius), 4);
  }
}
