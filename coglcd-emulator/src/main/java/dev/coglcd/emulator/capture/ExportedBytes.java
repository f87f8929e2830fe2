package dev.coglcd.emulator.capture;

import dev.coglcd.emulator.capture.CsvRows.Row;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a byte in whichever radix an analyser was displaying when it exported. */
final class ExportedBytes {
  private static final Pattern HEX = Pattern.compile("(?i)(?:.*\\()?0x([0-9a-f]{1,16})\\)?");
  private static final Pattern BINARY = Pattern.compile("0b([01 ]{1,16})");
  private static final Pattern CODE = Pattern.compile("'?(\\d{1,3})'");
  private static final String ESCAPES = "0abtnvfr";
  private static final String ESCAPED = "\0\007\b\t\n\013\f\r";

  /** In the ASCII radix a lone 5 is the character, and the number is written '5'. */
  private final boolean characters;

  ExportedBytes(List<Row> preview, List<Integer> columns) {
    characters =
        preview.stream()
            .flatMap(row -> columns.stream().map(row::cell))
            .anyMatch(cell -> CODE.matcher(cell).matches() || cell.matches("\\D|\\\\.+"));
  }

  /** Returns 0 to 255, or -1. */
  int parse(String cell) {
    Matcher hex = HEX.matcher(cell);
    Matcher binary = BINARY.matcher(cell);
    Matcher code = CODE.matcher(cell);
    long value = -1;
    if (hex.matches()) {
      value = Long.parseUnsignedLong(hex.group(1), 16);
    } else if (binary.matches() && !binary.group(1).isBlank()) {
      value = Long.parseLong(binary.group(1).replace(" ", ""), 2);
    } else if (code.matches()) {
      value = Long.parseLong(code.group(1));
    } else if (characters) {
      value = character(cell);
    } else if (cell.matches("\\d{1,3}")) {
      value = Long.parseLong(cell);
    }
    return value >= 0 && value <= 0xff ? (int) value : -1;
  }

  private static int character(String cell) {
    if (cell.length() == 1) {
      return cell.charAt(0);
    }
    if (cell.matches("\\\\x\\p{XDigit}{2}")) {
      return Integer.parseInt(cell.substring(2), 16);
    }
    if (cell.length() == 2 && cell.charAt(0) == '\\' && ESCAPES.indexOf(cell.charAt(1)) >= 0) {
      return ESCAPED.charAt(ESCAPES.indexOf(cell.charAt(1)));
    }
    return switch (cell.toUpperCase(Locale.ROOT)) {
      case "COMMA" -> ',';
      case "' '" -> ' ';
      default -> -1;
    };
  }
}
