package dev.coglcd;

import dev.coglcd.profile.ModuleProfile;
import java.util.Locale;

/** The range check of the controllers' commands. */
final class Range {
  private Range() {}

  static int check(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          name + " must be from " + min + " to " + max + ", not " + value);
    }
    return value;
  }

  static void checkVoltage(ModuleProfile module, double volts) {
    if (!module.allows(volts)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "that would take V0 to %.2f V, past the %.1f V limit of %s",
              volts,
              module.voltageLimit(),
              module.id()));
    }
  }
}
