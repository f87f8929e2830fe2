package dev.coglcd.cli;

import dev.coglcd.InputException;
import dev.coglcd.profile.ModuleProfile;
import dev.coglcd.profile.Modules;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a module and correct its wiring. */
final class ModuleOptions {
  @Option(
      names = {"-m", "--module"},
      paramLabel = "ID|FILE",
      completionCandidates = Ids.class,
      description = "A built-in module (see 'coglcd modules') or a profile file.")
  @Nullable String module;

  @Option(
      names = "--first-column",
      paramLabel = "N",
      description = "The column address of the glass's left edge.")
  @Nullable String firstColumn;

  @Option(
      names = "--top-line",
      paramLabel = "N",
      description = "The start line, or the RAM line on the glass's first row.")
  @Nullable String topLine;

  @Option(names = "--mirror-x", description = "The glass has left and right exchanged.")
  boolean mirrorX;

  @Option(names = "--mirror-y", description = "The glass has top and bottom exchanged.")
  boolean mirrorY;

  /** Returns the module with its corrections, or null if none was named. */
  @Nullable ModuleProfile profile() {
    return module == null ? null : corrected(Modules.resolve(module));
  }

  ModuleProfile profileOr(ModuleProfile fallback) {
    return corrected(module == null ? fallback : Modules.resolve(module));
  }

  ModuleProfile requiredProfile() {
    ModuleProfile profile = profile();
    if (profile == null) {
      throw new InputException("name the module with --module; 'coglcd modules' lists them");
    }
    return profile;
  }

  private ModuleProfile corrected(ModuleProfile named) {
    ModuleProfile profile = mirrorX ? named.mirroredX() : named;
    profile = mirrorY ? profile.mirroredY() : profile;
    profile = firstColumn == null ? profile : profile.with("first-column", firstColumn);
    return topLine == null ? profile : profile.with("top-line", topLine);
  }

  /** The ids that shell completion offers. */
  static final class Ids implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Modules.all().stream().map(ModuleProfile::id).iterator();
    }
  }
}
