package dev.coglcd;

import dev.coglcd.graphics.Bitmap;

/** What {@link Display} needs from a controller family beyond its public commands. */
interface Panel {
  Chip chip();

  Wire wire();

  /** Resets and initialises the chip and blanks all its RAM. The display is left off. */
  void start();

  /**
   * Sends the drive values again and leaves sleep, without a reset and without a flash.
   *
   * @param scrambled whether to restore even the registers that the driver never changes
   */
  void restoreSettings(int contrast, boolean scrambled);

  /** Sends the addressing modes again, and forgets what RAM holds. */
  void restoreLayout();

  /** Sends the cheapest traffic that makes the glass show a frame. */
  void update(Bitmap frame);
}
