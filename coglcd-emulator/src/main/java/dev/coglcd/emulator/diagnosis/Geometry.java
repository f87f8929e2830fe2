package dev.coglcd.emulator.diagnosis;

import dev.coglcd.emulator.chip.ChipModel;
import dev.coglcd.emulator.chip.ChipModel.Setting;
import dev.coglcd.emulator.chip.St75256Model;
import dev.coglcd.emulator.report.Code;
import dev.coglcd.emulator.report.Moment;
import dev.coglcd.emulator.report.Problem;
import dev.coglcd.emulator.report.Words;
import dev.coglcd.profile.ModuleProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Says how the picture lies on the glass: mirrored, turned, shifted, or piled up in one page. */
final class Geometry {
  private final ChipModel chip;
  private final ModuleProfile profile;
  private final Placement placement;
  private final Fixes fixes;
  private final List<Problem> problems = new ArrayList<>();

  private Geometry(ChipModel chip, Placement placement) {
    this.chip = chip;
    profile = chip.profile();
    this.placement = placement;
    fixes = new Fixes(profile);
  }

  static List<Problem> check(ChipModel chip, Placement placement, boolean hasUnwritten) {
    Geometry geometry = new Geometry(chip, placement);
    Block sample = placement.latestInked != null ? placement.latestInked : placement.latest;
    if (sample != null) {
      geometry.check(sample, hasUnwritten);
    }
    return geometry.problems;
  }

  private void check(Block sample, boolean hasUnwritten) {
    boolean misshapen = checkPages(sample, hasUnwritten) || checkDepth(hasUnwritten);
    boolean mirroredX = sample.columnsReversed != profile.flipX();
    boolean mirroredY = isMirroredY(sample, mirroredX);
    if (mirroredX && mirroredY) {
      add(
          Code.ROTATED_180,
          when(Setting.COLUMN_DIRECTION, sample),
          "the picture is turned by 180 degrees",
          "none if the module is mounted upside down; otherwise " + fixes.upright(sample));
    } else if (mirroredX) {
      add(
          Code.MIRRORED_X,
          when(Setting.COLUMN_DIRECTION, sample),
          "the picture is mirrored left to right",
          fixes.columnsUpright() + "; for a module upside down, reverse the rows too");
    } else if (mirroredY) {
      addMirroredY(sample);
    }
    if (!misshapen && (mirroredY || !mirroredX)) {
      checkColumns();
    }
    if (!misshapen && (mirroredX || !mirroredY)) {
      checkRows(sample);
    }
  }

  private boolean isMirroredY(Block sample, boolean mirroredX) {
    if (!(chip instanceof St75256Model)) {
      return chip.rowsReversed() == profile.flipY();
    }
    // The ST75256 cannot reverse its scan, so for a flipped glass a driver may flip the picture
    // itself.
    return profile.flipY() ? !sample.pagesReversed && mirroredX : sample.pagesReversed;
  }

  private void addMirroredY(Block sample) {
    Moment set = chip.changed(Setting.ROW_DIRECTION);
    Moment reset = chip.changed(Setting.SOFT_RESET);
    if (set != null && reset != null && reset.position() > set.position()) {
      add(
          Code.MIRRORED_Y,
          reset,
          "the picture is mirrored top to bottom: the soft reset (E2) undid the COM direction",
          "send E2 before the other settings, or after it " + fixes.rowsUpright(sample));
    } else {
      add(
          Code.MIRRORED_Y,
          when(Setting.ROW_DIRECTION, sample),
          "the picture is mirrored top to bottom",
          fixes.rowsUpright(sample) + "; for a module upside down, reverse the columns too");
    }
  }

  private boolean checkPages(Block sample, boolean hasUnwritten) {
    Placement.Overrun overrun = placement.overrun;
    Block repeated = placement.repeatedPage;
    if (overrun != null) {
      add(
          Code.PAGE_NOT_ADVANCED,
          overrun.at(),
          "the data runs on past the end of page " + overrun.page() + " and never reaches the next",
          fixes.advancePages(sample));
    } else if (repeated != null && hasUnwritten && placement.pageRepeats >= repeated.glassPages()) {
      add(
          Code.PAGE_NOT_ADVANCED,
          repeated.began,
          placement.pageRepeats + " rows of data all went to page " + repeated.firstPage,
          fixes.advancePages(sample));
    }
    return !problems.isEmpty();
  }

  private boolean checkDepth(boolean hasUnwritten) {
    Block half = placement.monoSized;
    if (half == null || !chip.isGray() || placement.hasWholeGrayPicture) {
      return false;
    }
    boolean fromTheTop =
        half.pages.first() == fixes.pages(half.pagesReversed, false).first()
            || half.pages.first() == fixes.pages(half.pagesReversed, true).first();
    if (hasUnwritten
        ? half.texture.isClearlyGray()
        : !(fromTheTop && half.texture.isClearlyMono())) {
      return false;
    }
    add(
        Code.GRAY_MODE_MONO_DATA,
        when(Setting.MODE, half),
        "gray mode is selected, but the picture has the "
            + half.pages.size()
            + " pages of a mono one, so it fills half of the glass",
        "select mono (send F0 10), or send " + half.glassPages() + " pages of two bits a dot");
    return true;
  }

  private void checkColumns() {
    Placement.Misfit misfit = placement.misfit;
    Block witness = placement.columnWitness;
    Block stray = placement.strayColumns;
    if (misfit != null
        && (misfit.columns() != profile.width()
            || misfit.firstColumn() != misfit.block().glassColumn())) {
      add(
          Code.COLUMN_OFFSET,
          misfit.block().began,
          "rows of "
              + profile.width()
              + " bytes go into a window of "
              + Words.count(misfit.columns(), "column")
              + " from column "
              + misfit.firstColumn()
              + ", so they are shifted or skewed",
          fixes.columns(misfit.block().glassColumn()));
    } else if (witness != null && !witness.spansGlassWidth()) {
      int shift = witness.pictureColumns().first() - witness.glassColumn();
      add(
          Code.COLUMN_OFFSET,
          witness.began,
          tooFar(shift, "left", "right"),
          fixes.columns(witness.glassColumn()));
    } else if (witness == null && stray != null) {
      add(
          Code.COLUMN_OFFSET,
          stray.began,
          "dots are drawn in column "
              + stray.inkColumns.first()
              + ", left of the glass, which starts at column "
              + stray.glassColumn(),
          "add " + stray.glassColumn() + " to every column address");
    }
  }

  private void checkRows(Block sample) {
    if (chip instanceof St75256Model large ? checkDuty(large, sample) : checkStartLine(sample)) {
      return;
    }
    Placement.Misfit misfit = placement.misfit;
    Block witness = placement.rowWitness;
    Block stray = placement.strayRows;
    boolean scrolledAway = placement.scrolled && placement.rowsConfirmed;
    if (misfit != null && misfit.pages() < misfit.block().glassPages()) {
      add(
          Code.ROW_OFFSET,
          misfit.block().began,
          "a picture of "
              + misfit.block().glassPages()
              + " pages goes into a window of "
              + misfit.pages()
              + ", so its end overwrites its start",
          fixes.rows(chip, misfit.block()));
    } else if (witness != null && !witness.spansGlassHeight() && !scrolledAway) {
      add(
          Code.ROW_OFFSET,
          witness.began,
          tooFar(rowShift(witness), "up", "down"),
          fixes.rows(chip, witness));
    } else if (witness == null
        && stray != null
        && !placement.scrolled
        && placement.isStray(stray)) {
      add(
          Code.ROW_OFFSET,
          stray.began,
          "dots are drawn in page " + stray.inkPages.first() + ", which the glass does not show",
          fixes.rows(chip, stray));
    }
  }

  private int rowShift(Block block) {
    int lines = block.linesPerPage();
    int first = block.picturePages().first();
    if (!(chip instanceof St75256Model)) {
      return first * lines;
    }
    int edge = chip.lineAt(block.pagesReversed == profile.flipY() ? 0 : profile.height() - 1);
    int intoPage = block.pagesReversed ? lines - 1 - edge % lines : edge % lines;
    return (first - block.pageOf(edge)) * lines - intoPage;
  }

  private boolean checkDuty(St75256Model large, Block sample) {
    int needed = profile.height() + (profile.topLineFollowsDuty() ? 0 : profile.topLine());
    if (large.duty() >= needed) {
      return false;
    }
    add(
        Code.ROW_OFFSET,
        when(Setting.DUTY, sample),
        "the duty is " + large.duty() + ", so not all " + profile.height() + " rows are scanned",
        fixes.duty());
    return true;
  }

  private boolean checkStartLine(Block sample) {
    Moment reset = chip.changed(Setting.SOFT_RESET);
    int wanted = placement.wantedStartLine();
    if (chip.startLine() == wanted
        || placement.startLineRightAt >= (reset == null ? 0 : reset.position())) {
      return false;
    }
    int lines = profile.controller().lines();
    int shift = Math.floorMod(wanted - chip.startLine() + lines / 2, lines) - lines / 2;
    add(
        Code.ROW_OFFSET,
        when(Setting.START_LINE, sample),
        tooFar(shift, "up", "down") + " and wraps round: the start line is " + chip.startLine(),
        fixes.startLine(wanted));
    return true;
  }

  private static String tooFar(int shift, String less, String more) {
    return "the picture is "
        + Words.count(Math.abs(shift), "dot")
        + " too far "
        + (shift < 0 ? less : more);
  }

  private Moment when(Setting setting, Block otherwise) {
    return Objects.requireNonNullElse(chip.changed(setting), otherwise.began);
  }

  private void add(Code code, Moment at, String message, String fix) {
    problems.add(Problem.of(code, at, message, fix));
  }
}
