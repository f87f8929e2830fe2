package dev.coglcd.graphics;

import org.jspecify.annotations.Nullable;

/** The views that a canvas made last, so that asking for one again allocates nothing. */
final class Views {
  private static final int REMEMBERED = 64;

  private record Entry(int x, int y, int width, int height, boolean moved, Canvas view) {}

  private final @Nullable Entry[] entries = new Entry[REMEMBERED];
  private int oldest;

  @Nullable Canvas find(int x, int y, int width, int height, boolean moved) {
    for (Entry entry : entries) {
      if (entry == null) {
        break;
      }
      if (entry.x == x
          && entry.y == y
          && entry.width == width
          && entry.height == height
          && entry.moved == moved) {
        return entry.view;
      }
    }
    return null;
  }

  void add(int x, int y, int width, int height, boolean moved, Canvas view) {
    entries[oldest] = new Entry(x, y, width, height, moved, view);
    oldest = (oldest + 1) % REMEMBERED;
  }
}
