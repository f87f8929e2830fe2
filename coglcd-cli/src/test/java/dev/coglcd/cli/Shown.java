package dev.coglcd.cli;

import dev.coglcd.graphics.Bitmap;
import dev.coglcd.graphics.Canvas;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the virtual glass showed after a command that succeeded, and the notes that it printed. */
record Shown(Bitmap glass, String err) {
  static final String SMALL = "--module=jlx12864g-109";

  static Shown by(Object... args) throws IOException {
    return given(new byte[0], args);
  }

  static Shown given(byte[] input, Object... args) throws IOException {
    Path out = Files.createTempFile("glass", ".pgm");
    try {
      Object[] all = Stream.concat(Arrays.stream(args), Stream.of("--out", out)).toArray();
      Run run = Run.withInput(new ByteArrayInputStream(input), all).succeeded();
      return new Shown(read(out), run.err());
    } finally {
      Files.delete(out);
    }
  }

  static Bitmap read(Path pgm) throws IOException {
    String[] parts = Files.readString(pgm, StandardCharsets.ISO_8859_1).split("\\s", 5);
    Bitmap glass = Bitmap.gray(Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
    for (int i = 0; i < parts[4].length(); i++) {
      glass.set(i % glass.width(), i / glass.width(), (255 - parts[4].charAt(i)) / 85);
    }
    return glass;
  }

  /** Returns a drawing on the glass of {@link #SMALL}. */
  static Bitmap small(Consumer<Canvas> drawing) {
    Bitmap glass = Bitmap.mono(128, 64);
    drawing.accept(new Canvas(glass));
    return glass;
  }
}
