package dev.coglcd.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The room on standard output.
 *
 * @param columns the characters in a line
 * @param rows the lines that are seen at once
 */
record TerminalSize(int columns, int rows) {
  private static final TerminalSize USUAL = new TerminalSize(80, 24);
  private static final TerminalSize UNLIMITED = new TerminalSize(1000, 1000);

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
  static boolean isTerminal() {
    try {
      // Unlike System.console(), this also holds when standard input is a pipe.
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  static TerminalSize of(boolean terminal) {
    TerminalSize size = terminal ? askTerminal() : UNLIMITED;
    String stated = System.getenv("COLUMNS");
    return stated != null && stated.matches("[1-9]\\d{0,3}")
        ? new TerminalSize(Integer.parseInt(stated), size.rows)
        : size;
  }

  private static TerminalSize askTerminal() {
    try {
      Process stty = new ProcessBuilder("stty", "size").redirectInput(new File("/dev/tty")).start();
      String answer = new String(stty.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      Matcher size = Pattern.compile("([1-9]\\d{0,3}) ([1-9]\\d{0,3})\\s*").matcher(answer);
      return size.matches()
          ? new TerminalSize(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1)))
          : USUAL;
    } catch (IOException e) {
      return USUAL;
    }
  }
}
