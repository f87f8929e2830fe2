package dev.coglcd.plan;

/** One write of a plan. Reused from flush to flush, so that planning allocates nothing. */
public final class Window {
  int firstPage;
  int lastPage;
  int left;
  int right;
  // The write stops at this column of the last page.
  int end;
  // Unchanged bytes that are sent to spare an address.
  int addedBytes;
  boolean namesPages;
  boolean namesColumns;

  Window() {}

  /** Returns the RAM page where the write starts. */
  public int firstPage() {
    return firstPage;
  }

  /** Returns the first glass column. */
  public int left() {
    return left;
  }

  /** Returns the last glass column, after which the write goes on in the next page. */
  public int right() {
    return right;
  }

  /** Returns the number of columns. */
  public int width() {
    return right - left + 1;
  }

  /** Returns the number of bytes to write. */
  public int length() {
    return lengthFrom(firstPage, left, right);
  }

  /** Tells whether the chip's page window must be set, or is in force. */
  public boolean namesPages() {
    return namesPages;
  }

  /** Tells whether the chip's column window must be set, or is in force. */
  public boolean namesColumns() {
    return namesColumns;
  }

  /** Returns the bytes that reach the same end through a larger window. */
  int lengthFrom(int page, int widerLeft, int widerRight) {
    return (lastPage - page) * (widerRight - widerLeft + 1) + end - widerLeft + 1;
  }
}
