package dev.coglcd.cli;

import dev.coglcd.bus.BusKind;
import dev.coglcd.linux.RaspberryPi;
import dev.coglcd.profile.ModuleProfile;
import dev.coglcd.profile.Modules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "List the built-in modules, or show one with its pins and its wiring to a Raspberry Pi.",
    footer = {"%nExamples:", "  coglcd modules", "  coglcd modules jlx25696g-966 --bus i2c"})
final class ModulesCommand extends Subcommand {
  private static final String UNTRIED = "No profile has been checked on real glass.";

  @Parameters(
      paramLabel = "ID|FILE",
      arity = "0..1",
      completionCandidates = ModuleOptions.Ids.class,
      description = "The module to show in full.")
  @Nullable String id;

  @Option(
      names = {"-m", "--module"},
      paramLabel = "ID|FILE",
      hidden = true)
  @Nullable String idAsOption;

  @Option(
      names = "--bus",
      paramLabel = "BUS",
      completionCandidates = ScreenOptions.Buses.class,
      description = "Show the wiring of this bus only.")
  @Nullable BusKind bus;

  ModulesCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    String named = id == null ? idAsOption : id;
    if (named == null) {
      list();
    } else {
      describe(Modules.resolve(named));
    }
    return DONE;
  }

  private void list() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("MODULE", "SIZE", "CONTROLLER", "LEVELS", "BUSES", "EVIDENCE"));
    for (ModuleProfile module : Modules.all()) {
      if (bus == null || module.controller().buses().contains(bus)) {
        rows.add(
            List.of(
                module.id(),
                module.width() + "x" + module.height(),
                module.controller().name(),
                module.controller().hasGray() ? "2, 4" : "2",
                buses(module),
                module.evidence()));
      }
    }
    printTable(rows);
    streams.out().println("\n" + UNTRIED + " 'coglcd modules ID' shows pins and wiring.");
  }

  private void describe(ModuleProfile module) {
    List<BusKind> shown = bus == null ? module.controller().buses() : List.of(bus);
    shown.forEach(module::requireBus);
    printTable(
        List.of(
            List.of("Module", module.id()),
            List.of(
                "Size",
                module.width()
                    + "x"
                    + module.height()
                    + (module.controller().hasGray() ? ", mono or four grays" : ", mono")),
            List.of("Controller", module.controller().name()),
            List.of("Buses", buses(module)),
            List.of(
                "Glass",
                "first column "
                    + module.firstColumn()
                    + ", top line "
                    + module.topLine()
                    + ", duty "
                    + module.duty()
                    + ", bias 1/"
                    + module.bias()),
            List.of(
                "Contrast",
                String.format(
                    Locale.ROOT,
                    "%d (V0 = %.2f V); from %d to %d (limit %.1f V)",
                    module.contrast(),
                    module.voltage(),
                    module.minContrast(),
                    module.maxContrast(),
                    module.voltageLimit())),
            List.of("Evidence", module.evidence() + ". " + UNTRIED)));
    streams.out().println("\nWiring to a Raspberry Pi's header:");
    printPins(module, shown);
    streams
        .out()
        .println(
            "\n"
                + "Use a 3.3 V module made for your bus. A 10 kOhm pull-up on reset keeps the"
                + " picture after exit.\n");
    for (BusKind kind : shown) {
      streams
          .out()
          .println("coglcd pattern --module " + module.id() + " " + RaspberryPi.options(kind));
    }
  }

  private void printPins(ModuleProfile module, List<BusKind> shown) {
    List<RaspberryPi.Connection> pins = RaspberryPi.connections(module, shown.get(0));
    List<List<String>> rows = new ArrayList<>();
    rows.add(new ArrayList<>(List.of("PIN", "NAME")));
    pins.forEach(
        pin ->
            rows.add(
                new ArrayList<>(List.of(pin.pins().isEmpty() ? "?" : pin.pins(), pin.name()))));
    for (BusKind kind : shown) {
      rows.get(0).add(kind.id().toUpperCase(Locale.ROOT));
      int row = 1;
      for (RaspberryPi.Connection pin : RaspberryPi.connections(module, kind)) {
        rows.get(row++).add(pin.connectTo());
      }
    }
    printTable(rows);
    if (pins.get(0).pins().isEmpty()) {
      streams.out().println("This module's connector is not known: go by the names printed on it.");
    }
  }

  private void printTable(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append(row.get(column))
            .append(" ".repeat(widths[column] + 2 - row.get(column).length()));
      }
      streams.out().println(line.toString().stripTrailing());
    }
  }

  private static String buses(ModuleProfile module) {
    return module.controller().buses().stream().map(BusKind::id).collect(Collectors.joining(" "));
  }
}
