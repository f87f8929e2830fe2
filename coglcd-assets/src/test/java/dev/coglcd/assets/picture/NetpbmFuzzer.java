package dev.coglcd.assets.picture;

import dev.coglcd.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** A Jazzer target: any bytes are either refused with a message, or pictures that convert. */
public final class NetpbmFuzzer {
  private NetpbmFuzzer() {}

  /** Tries one input. It goes past {@link Frames}, which would word any crash as damage. */
  public static void fuzzerTestOneInput(byte[] file) {
    NetpbmReader reader = new NetpbmReader(new ByteArrayInputStream(file), "fuzzed.pbm");
    try {
      for (Frame frame = reader.next(); frame != null; frame = reader.next()) {
        Fit fit = Fit.values()[file.length % Fit.values().length];
        Dither dither = Dither.values()[file.length % Dither.values().length];
        frame
            .picture()
            .toBitmap(9, 7, file.length % 3 == 0, new Conversion(fit, dither, 128, false));
      }
    } catch (IOException | InputException refused) {
      return;
    }
  }
}
