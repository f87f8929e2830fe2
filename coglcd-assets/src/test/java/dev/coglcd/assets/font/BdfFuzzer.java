package dev.coglcd.assets.font;

import dev.coglcd.InputException;
import dev.coglcd.graphics.Bitmap;
import dev.coglcd.graphics.Canvas;
import dev.coglcd.text.Font;
import dev.coglcd.text.TextBox;

/** A Jazzer target: any bytes are either refused with a message, or a font that draws. */
public final class BdfFuzzer {
  private BdfFuzzer() {}

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] file) {
    Font font;
    try {
      font = BdfReader.read(file, "fuzzed.bdf");
    } catch (InputException refused) {
      return;
    }
    TextBox.of(font).draw(new Canvas(Bitmap.mono(64, 32)), "Tj A0\t中é😀 !");
  }
}
