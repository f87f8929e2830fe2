package dev.coglcd.assets.font;

import dev.coglcd.InputException;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Locale;

/** Hands an outline font to Java's rasteriser. */
final class FontEngine {
  private FontEngine() {}

  /** Returns the file's font; of a collection, the simplified Chinese one if there is one. */
  static Font load(byte[] file, String name) {
    try {
      Font[] faces = Font.createFonts(new ByteArrayInputStream(file));
      for (Font face : faces) {
        if (face.getFamily(Locale.ROOT).endsWith(" SC")) {
          return face;
        }
      }
      return faces[0];
    } catch (FontFormatException e) {
      throw new InputException(name + " is a damaged TTF or OTF font: get it again", e);
    } catch (IOException | RuntimeException | LinkageError | InternalError e) {
      throw new InputException(
          "Java cannot draw "
              + name
              + " on this machine: install its font support (apt install"
              + " libfreetype6 libharfbuzz0b fontconfig fonts-dejavu-core), or use a BDF font",
          e);
    }
  }
}
