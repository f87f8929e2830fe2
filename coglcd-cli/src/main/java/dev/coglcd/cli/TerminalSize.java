package dev.coglcd.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds out whether standard output is a terminal, and how wide it is. */
final class TerminalSize {
  private static final int USUAL_COLUMNS = 80;
  private static final int UNLIMITED = 1000;

  private TerminalSize() {}

  static boolean isTerminal() {
    try {
      // Unlike System.console(), this also holds when standard input is a pipe.
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  static int columns(boolean terminal) {
    String stated = System.getenv("COLUMNS");
    if (stated != null && stated.matches("[1-9]\\d{0,3}")) {
      return Integer.parseInt(stated);
    }
    return terminal ? askTerminal() : UNLIMITED;
  }

  private static int askTerminal() {
    try {
      Process stty = new ProcessBuilder("stty", "size").redirectInput(new File("/dev/tty")).start();
      String size =
          new String(stty.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
      return size.matches("\\d+ [1-9]\\d{0,3}")
          ? Integer.parseInt(size.substring(size.indexOf(' ') + 1))
          : USUAL_COLUMNS;
    } catch (IOException e) {
      return USUAL_COLUMNS;
    }
  }
}
