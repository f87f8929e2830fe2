package dev.coglcd.emulator;

/** A mistake in {@link Firmware}, and the first error that it must give. */
enum Fault {
  NONE("none"),
  NEVER_ON("display-off"),
  ALL_ON("display-off"),
  ASLEEP("asleep"),
  NO_POWER("power-off"),
  HALF_POWER("power-off"),
  FAINT("contrast-low"),
  DARK("contrast-high"),
  OVER_VOLTAGE("voltage-over-limit"),
  MIRROR_X("mirrored-x"),
  MIRROR_Y("mirrored-y"),
  COLUMN_LATE("column-offset"),
  COLUMN_EARLY("column-offset"),
  PAGE_LATE("row-offset"),
  PAGE_EARLY("row-offset"),
  START_LINE("row-offset"),
  SHORT_DUTY("row-offset"),
  ONE_PAGE("page-not-advanced"),
  MONO_IN_GRAY("gray-mode-mono-data"),
  PARAMETERS_LOW("parameter-as-command"),
  VOP_LOW("parameter-as-command"),
  A0_INVERTED("parameter-as-command"),
  STAYS_IN_SET_2("wrong-command-set"),
  SKIPS_SET_2("wrong-command-set"),
  BURNS_OTP("otp-write");

  final String code;

  Fault(String code) {
    this.code = code;
  }
}
