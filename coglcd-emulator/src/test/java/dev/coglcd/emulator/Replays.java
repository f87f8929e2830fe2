package dev.coglcd.emulator;

import dev.coglcd.profile.ModuleProfile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Replays captures that a test holds in memory. */
final class Replays {
  private Replays() {}

  static ReplayOptions on(ModuleProfile module) {
    return ReplayOptions.defaults().withModule(module).withName("capture");
  }

  static Replay of(String text, ModuleProfile module) {
    return of(text, on(module));
  }

  static Replay of(String text, ReplayOptions options) {
    return of(text.getBytes(StandardCharsets.UTF_8), options);
  }

  static Replay of(byte[] content, ReplayOptions options) {
    try {
      Path file = Files.createTempFile("capture", "");
      try {
        return Replay.of(Files.write(file, content), options);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> codes(List<Finding> findings) {
    return findings.stream().map(Finding::code).toList();
  }

  static String firstError(List<Finding> findings) {
    return findings.stream().filter(Finding::isError).map(Finding::code).findFirst().orElse("none");
  }

  /** Tests that take every nth case take them all with {@code -Dcoglcd.everyCase}. */
  static int stride(int usual) {
    return System.getProperty("coglcd.everyCase") == null ? usual : 1;
  }
}
