package dev.coglcd.emulator.chip;

/** Told where the picture goes. */
public interface ChipWatcher {
  /** A picture byte was sent to these addresses, which may lie outside the RAM. */
  default void written(int page, int column, int value) {}

  /** The start line is about to change. */
  default void beforeScroll() {}
}
