package dev.coglcd.cli;

import dev.coglcd.InputException;
import dev.coglcd.bus.BusException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The entry point of the {@code coglcd} command. */
public final class Main {
  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(Streams.system(), args));
  }

  static int run(Streams streams, String... args) {
    CommandLine parser = Commands.parserFor(streams, args);
    parser.setOut(new PrintWriter(streams.out(), true, StandardCharsets.UTF_8));
    parser.setErr(new PrintWriter(streams.err(), true, StandardCharsets.UTF_8));
    try {
      CommandLine.ParseResult parsed = parser.parseArgs(Arrays.copyOfRange(args, 1, args.length));
      if (CommandLine.printHelpIfRequested(parsed)) {
        return Subcommand.DONE;
      }
      return parser.<Subcommand>getCommand().call();
    } catch (ParameterException e) {
      streams.note(e.getCause() instanceof InputException cause ? message(cause) : message(e));
      streams.err().println("See '" + parser.getCommandName() + " --help'.");
      return Subcommand.BAD_INPUT;
    } catch (Exception | OutOfMemoryError | LinkageError e) {
      return report(e, streams, Arrays.asList(args).contains("--debug"));
    }
  }

  private static int report(Throwable failure, Streams streams, boolean debug) {
    if (failure instanceof BusException
        || failure instanceof IllegalArgumentException
        || failure instanceof IOException) {
      streams.note(message(failure));
    } else if (failure instanceof OutOfMemoryError) {
      streams.note("out of memory: use a smaller input, or set JAVA_TOOL_OPTIONS=-Xmx512m");
    } else {
      streams.note("unexpected " + failure + ". Run again with --debug and report it.");
    }
    if (debug) {
      failure.printStackTrace(streams.err());
    }
    return failure instanceof BusException ? Subcommand.DEVICE_FAILED : Subcommand.BAD_INPUT;
  }

  private static String message(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
