package dev.coglcd.benchmarks;

import dev.coglcd.Display;
import dev.coglcd.DisplayOptions;
import dev.coglcd.assets.picture.Conversion;
import dev.coglcd.assets.picture.Frames;
import dev.coglcd.bus.BusCost;
import dev.coglcd.bus.BusKind;
import dev.coglcd.bus.MeteredBus;
import dev.coglcd.emulator.VirtualModule;
import dev.coglcd.graphics.Bitmap;
import dev.coglcd.profile.ModuleProfile;
import dev.coglcd.profile.Modules;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A row of {@code baseline.tsv}: 41 frames, a module, a bus, and other drivers' mean bus times in
 * microseconds.
 */
record Workload(
    String screen,
    ModuleProfile module,
    BusKind bus,
    double u8g2,
    double u8g2Tiles,
    double reference) {
  private static final String ENDING = ".pbm.gz";

  static List<Workload> all() {
    return new String(resource("baseline.tsv"), StandardCharsets.UTF_8)
        .lines()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(
            cells ->
                new Workload(
                    cells[0].replace(ENDING, ""),
                    Modules.named(cells[1]),
                    BusKind.named(cells[2]),
                    Double.parseDouble(cells[3]),
                    Double.parseDouble(cells[4]),
                    Double.parseDouble(cells[5])))
        .toList();
  }

  static Workload named(String name) {
    return all().stream().filter(row -> row.toString().equals(name)).findFirst().orElseThrow();
  }

  List<Bitmap> frames() {
    List<Bitmap> frames = new ArrayList<>();
    try (Frames file = Frames.open(resource(screen + ENDING), screen)) {
      file.forEachRemaining(
          frame ->
              frames.add(
                  frame
                      .picture()
                      .toBitmap(module.width(), module.height(), false, Conversion.defaults())));
    }
    return frames;
  }

  /** Returns the mean bus time of all frames but the first, checking the glass after each. */
  double busMicros(DisplayOptions options) {
    VirtualModule virtual = VirtualModule.of(module);
    MeteredBus meter = new MeteredBus(virtual.bus(bus));
    List<Bitmap> frames = frames();
    long afterFirst = 0;
    try (Display lcd = Display.open(module, meter, options)) {
      for (int i = 0; i < frames.size(); i++) {
        lcd.canvas().bitmap(0, 0, frames.get(i));
        lcd.flush();
        if (!virtual.glass().equals(frames.get(i))) {
          throw new IllegalStateException(this + ": the glass is wrong after frame " + (i + 1));
        }
        afterFirst = i == 0 ? meter.nanos() : afterFirst;
      }
    }
    return (meter.nanos() - afterFirst) / 1e3 / (frames.size() - 1);
  }

  /** Returns the mean time of just the bytes that differ from the frame before, with no address. */
  double changedMicros() {
    List<Bitmap> frames = frames();
    long changed = 0;
    for (int i = 1; i < frames.size(); i++) {
      byte[] before = frames.get(i - 1).bytes();
      byte[] after = frames.get(i).bytes();
      changed += IntStream.range(0, after.length).filter(at -> before[at] != after[at]).count();
    }
    return BusCost.typical(bus).nanos(0, changed) / 1e3 / (frames.size() - 1);
  }

  @Override
  public String toString() {
    return screen + "-" + bus.id();
  }

  private static byte[] resource(String name) {
    try (InputStream in = Objects.requireNonNull(Workload.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
