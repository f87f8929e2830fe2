package dev.coglcd.emulator.chip;

import dev.coglcd.emulator.report.Code;
import dev.coglcd.graphics.Bitmap;

/** The ST75256's way into its RAM: the window, the pointer and the packing of dots in a byte. */
final class St75256Memory {
  private static final int LAST_COLUMN = 255;

  final Window pages = new Window();
  final Window columns = new Window();
  boolean gray;
  boolean lowBitOnTop;
  boolean pageFirst;
  boolean icon;

  private final ChipModel chip;
  private int latch;

  St75256Memory(ChipModel chip) {
    this.chip = chip;
  }

  void reset() {
    pages.set(0, 0);
    columns.set(0, 0);
    rewind();
    gray = false;
    lowBitOnTop = false;
    pageFirst = false;
    icon = false;
  }

  void rewind() {
    pages.rewind();
    columns.rewind();
  }

  int lastPage() {
    return gray ? 40 : 20;
  }

  void write(int value) {
    if (icon) {
      chip.ram.set(column(), chip.ram.iconLine(), value == 0 ? Bitmap.BLANK : Bitmap.BLACK);
      columns.advance();
      return;
    }
    chip.watcher.written(pages.at(), columns.at(), value);
    if (pages.isBackwards() || columns.isBackwards()) {
      chip.log.add(
          Code.OUTSIDE_RAM,
          () -> "the window (pages " + pages + ", columns " + columns + ") ends before it starts",
          "send the lower address first after 75 and after 15");
    } else if (pages.at() > lastPage()) {
      chip.log.add(
          Code.OUTSIDE_RAM,
          () -> "data went to page " + pages.at() + ", but the last page is " + lastPage(),
          "end the page window (75) and the data at the last page of the glass");
    }
    for (int dot = 0; dot < dotsHere(); dot++) {
      int bits = value >> shift(dot);
      chip.ram.set(column(), firstLine() + dot, gray ? bits & 3 : (bits & 1) * Bitmap.BLACK);
    }
    advance();
  }

  /** A read gives what the previous one fetched, hence the dummy read after an address. */
  int read() {
    int answer = latch;
    latch = 0;
    if (icon) {
      latch = chip.ram.level(column(), chip.ram.iconLine()) == Bitmap.BLANK ? 0 : 0xff;
    } else {
      for (int dot = 0; dot < dotsHere(); dot++) {
        int level = chip.ram.level(column(), firstLine() + dot);
        latch |= (gray ? level : level >> 1) << shift(dot);
      }
    }
    if (!chip.modifying) {
      advance();
    }
    return answer;
  }

  private void advance() {
    if ((pageFirst ? pages : columns).advance()) {
      (pageFirst ? columns : pages).advance();
    }
  }

  private int column() {
    return chip.columnsReversed ? LAST_COLUMN - columns.at() : columns.at();
  }

  private int dotsPerByte() {
    return gray ? 4 : 8;
  }

  private int firstLine() {
    return (chip.rowsReversed ? lastPage() - pages.at() : pages.at()) * dotsPerByte();
  }

  /** The last page has only two lines. */
  private int dotsHere() {
    return pages.at() > lastPage() ? 0 : Math.min(dotsPerByte(), chip.ram.iconLine() - firstLine());
  }

  private int shift(int dot) {
    return (lowBitOnTop ? dot : dotsPerByte() - 1 - dot) * (gray ? 2 : 1);
  }
}
