package dev.coglcd.emulator.diagnosis;

import dev.coglcd.emulator.chip.ChipModel;
import dev.coglcd.emulator.chip.St75256Command;
import dev.coglcd.emulator.chip.St75256Model;
import dev.coglcd.emulator.chip.St756xCommand;
import dev.coglcd.emulator.report.Words;
import dev.coglcd.profile.Controller;
import dev.coglcd.profile.ModuleProfile;

/** Words the bytes that put a picture where a module's glass is. */
final class Fixes {
  /** The makers' third parameter of the display control command: 17-line inversion. */
  private static final int USUAL_INVERSION = 0x20;

  private final ModuleProfile profile;
  private final boolean large;

  Fixes(ModuleProfile profile) {
    this.profile = profile;
    large = profile.controller() == Controller.ST75256;
  }

  String upright(Block block) {
    return large
        ? rowsUpright(block) + ", and " + columns(profile.firstColumn())
        : rowsUpright(block) + ", then " + columnsUpright();
  }

  String columnsUpright() {
    String direction =
        large ? scan() : Words.hex(St756xCommand.SEG_DIRECTION.opcode(profile.flipX() ? 1 : 0));
    return "send " + direction + " before drawing, and " + columns(profile.firstColumn());
  }

  String rowsUpright(Block block) {
    return large
        ? "send " + scan() + " before drawing, " + window(pages(profile.flipY(), block.gray))
        : "send " + Words.hex(St756xCommand.COM_DIRECTION.opcode(profile.flipY() ? 0 : 8));
  }

  String columns(int first) {
    int last = first + profile.width() - 1;
    if (large) {
      return "use columns "
          + first
          + " to "
          + last
          + send(St75256Command.COLUMNS.opcode(), first, last);
    }
    return "start each page at column "
        + first
        + send(
            St756xCommand.COLUMN_HIGH.opcode(first >> 4),
            St756xCommand.COLUMN_LOW.opcode(first & 0xf));
  }

  String rows(ChipModel chip, Block block) {
    if (!(chip instanceof St75256Model model)) {
      return "start the picture at page 0" + send(St756xCommand.PAGE.opcode(0));
    }
    Span wanted = pages(block.pagesReversed, block.gray);
    String others = model.startLine() == 0 ? "" : startLine(0);
    if (model.duty() != profile.duty() && profile.topLineFollowsDuty()) {
      others = others.isEmpty() ? duty() : others + ", and " + duty();
    }
    if (others.isEmpty()) {
      return window(wanted);
    }
    return block.pages.first() == wanted.first() ? others : others + ", and " + window(wanted);
  }

  String advancePages(Block block) {
    return large
        ? window(pages(block.pagesReversed, block.gray))
        : "send the page (B0 to B7) before each row of "
            + profile.width()
            + " bytes, and "
            + columns(block.glassColumn());
  }

  String startLine(int line) {
    return "set the start line to "
        + line
        + (large
            ? send(St75256Command.START_LINE.opcode(), line)
            : send(St756xCommand.START_LINE.opcode(line)));
  }

  String duty() {
    return "set the duty to "
        + profile.duty()
        + send(St75256Command.DISPLAY_CONTROL.opcode(), 0, profile.duty() - 1, USUAL_INVERSION);
  }

  /** Returns the ST75256 page addresses of the glass at the profile's own duty. */
  Span pages(boolean reversed, boolean gray) {
    int lines = gray ? 4 : 8;
    int first = profile.topLine() / lines;
    int last = (profile.topLine() + profile.height() - 1) / lines;
    int end = (profile.controller().lines() - 1) / lines;
    return reversed ? Span.of(end - first, end - last) : Span.of(first, last);
  }

  private String scan() {
    return Words.hex(
        St75256Command.SCAN.opcode(), (profile.flipX() ? 2 : 0) | (profile.flipY() ? 1 : 0));
  }

  private static String window(Span pages) {
    return "use pages "
        + pages.first()
        + " to "
        + pages.last()
        + send(St75256Command.PAGES.opcode(), pages.first(), pages.last());
  }

  private static String send(int... bytes) {
    return " (send " + Words.hex(bytes) + ")";
  }
}
