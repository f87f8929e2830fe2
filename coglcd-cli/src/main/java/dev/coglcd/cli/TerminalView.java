package dev.coglcd.cli;

import dev.coglcd.bus.Bus;
import dev.coglcd.bus.ForwardingBus;
import dev.coglcd.emulator.GlassText;
import dev.coglcd.emulator.VirtualModule;
import dev.coglcd.graphics.Bitmap;

/**
 * Draws the virtual glass on standard output: in a terminal after each flush, otherwise at the end.
 */
final class TerminalView {
  private static final int NARROWEST = 16;
  private static final int FRAME_COLUMNS = 2;
  private static final int DOTS_IN_A_BRAILLE_ROW = 2;

  private final VirtualModule module;
  private final Streams streams;
  private int columns;
  private String shown = "";

  TerminalView(VirtualModule module, Streams streams) {
    this.module = module;
    this.streams = streams;
  }

  Bus following(Bus bus) {
    if (!streams.interactive()) {
      return bus;
    }
    return new ForwardingBus(bus) {
      @Override
      public void endFrame() {
        super.endFrame();
        show();
      }
    };
  }

  void show() {
    Bitmap glass = module.glass();
    if (columns == 0) {
      columns = fittingColumns(glass);
      if ((columns - FRAME_COLUMNS) * DOTS_IN_A_BRAILLE_ROW < glass.width()) {
        streams.note("shrunk to fit the terminal; --out glass.png or --serve shows every dot");
      }
    }
    String picture = GlassText.render(glass, columns, streams.colour());
    if (!picture.equals(shown)) {
      String cursorUp = shown.isEmpty() ? "" : "\r\u001b[" + shown.lines().count() + "A";
      streams.out().print(cursorUp + picture);
      shown = picture;
    }
  }

  /** A picture taller than the terminal could not be drawn over. */
  private int fittingColumns(Bitmap glass) {
    TerminalSize size = TerminalSize.of(streams.interactive());
    int fitting = Math.min(size.columns(), glass.width() + FRAME_COLUMNS);
    while (fitting > NARROWEST && GlassText.render(glass, fitting).lines().count() >= size.rows()) {
      fitting -= 2;
    }
    return fitting;
  }
}
