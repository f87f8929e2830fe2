package dev.coglcd.cli;

import dev.coglcd.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;

@Command(
    name = "coglcd",
    versionProvider = RootCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Draw on JLX chip-on-glass LCD modules, real or virtual, and help with their firmware.",
    footer = {
      "%nExamples:",
      "  coglcd demo",
      "  coglcd text \"Hello, 你好\" --module jlx12864g-109 --out hello.png",
      "  coglcd replay capture.sr --module jlx25696g-966",
      "  coglcd convert logo.png --module jlx12864g-109 --out logo.h",
      "%n'coglcd COMMAND --help' lists a command's options.",
      "Exit status: 0 done, 1 error in the capture, 2 bad usage or input, 3 device."
    })
final class RootCommand extends Subcommand {
  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  RootCommand(Streams streams) {
    super(streams);
  }

  @Override
  public Integer call() {
    throw new InputException("name a command, such as 'coglcd demo'; 'coglcd --help' lists them");
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"coglcd " + (version == null ? "(not run from its jar)" : version)};
    }
  }
}
