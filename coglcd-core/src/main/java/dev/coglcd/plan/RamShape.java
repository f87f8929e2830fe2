package dev.coglcd.plan;

/**
 * The part of a chip's RAM that lies under the glass's columns.
 *
 * @param width the glass's columns
 * @param height the glass's rows
 * @param lines the RAM's lines, which scrolling treats as a ring
 * @param gray whether a dot has two bits
 */
public record RamShape(int width, int height, int lines, boolean gray) {
  /** Returns the lines in one byte. */
  public int rowsPerPage() {
    return gray ? 4 : 8;
  }

  /** Returns the RAM's pages. The last may be partly used. */
  public int pages() {
    return (lines + rowsPerPage() - 1) / rowsPerPage();
  }

  int bitsPerDot() {
    return gray ? 2 : 1;
  }
}
