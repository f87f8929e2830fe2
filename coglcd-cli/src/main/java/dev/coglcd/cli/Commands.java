package dev.coglcd.cli;

import dev.coglcd.InputException;
import dev.coglcd.bus.BusKind;
import dev.coglcd.internal.Printable;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** The list of commands. Only the one that is run gets loaded, which halves the start-up time. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "demo",
          "show",
          "play",
          "text",
          "console",
          "pattern",
          "modules",
          "replay",
          "convert",
          "import",
          "font",
          "firmware",
          "studio",
          "completion");

  private Commands() {}

  static CommandLine parserFor(Streams streams, String... args) {
    String name = args[0];
    try {
      Class<?> type =
          Class.forName(
              "dev.coglcd.cli."
                  + name.substring(0, 1).toUpperCase(Locale.ROOT)
                  + name.substring(1)
                  + "Command");
      CommandLine parser =
          new CommandLine(type.getDeclaredConstructor(Streams.class).newInstance(streams));
      parser.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
      return parser
          .setCommandName("coglcd " + name)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .registerConverter(BusKind.class, BusKind::named);
    } catch (ReflectiveOperationException e) {
      throw new InputException("unknown command " + Printable.quoted(name), e);
    }
  }
}
