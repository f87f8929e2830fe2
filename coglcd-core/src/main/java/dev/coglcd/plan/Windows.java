package dev.coglcd.plan;

import java.util.Arrays;

/** A list of windows that keeps its objects when it is cleared. */
final class Windows {
  private Window[] items = new Window[0];
  private int count;

  /**
   * Makes room for as many windows as any usual frame needs, so that later frames allocate nothing.
   */
  Windows() {
    grow(256);
  }

  int count() {
    return count;
  }

  Window get(int index) {
    return items[index];
  }

  void clear() {
    count = 0;
  }

  void add(int firstPage, int lastPage, int left, int right, int end) {
    if (count == items.length) {
      grow(2 * count);
    }
    Window window = items[count++];
    window.firstPage = firstPage;
    window.lastPage = lastPage;
    window.left = left;
    window.right = right;
    window.end = end;
  }

  void swap(int first, int second) {
    Window moved = items[first];
    items[first] = items[second];
    items[second] = moved;
  }

  private void grow(int size) {
    int old = items.length;
    items = Arrays.copyOf(items, size);
    for (int i = old; i < size; i++) {
      items[i] = new Window();
    }
  }
}
