package dev.coglcd.graphics;

/** What drawing does to a dot. A mono canvas shows dark gray as black and light gray as blank. */
public enum Ink {
  /** Clears dots. */
  BLANK,
  /** The lighter gray. */
  LIGHT,
  /** The darker gray. */
  DARK,
  /** Sets dots. */
  BLACK,
  /** Swaps blank with black, and light with dark. One call inverts no dot twice. */
  INVERT;

  /** Returns the level that a dot has after this ink has covered it. */
  int over(int level) {
    return switch (this) {
      case BLANK -> Bitmap.BLANK;
      case LIGHT -> Bitmap.LIGHT;
      case DARK -> Bitmap.DARK;
      case BLACK -> Bitmap.BLACK;
      case INVERT -> Bitmap.BLACK - level;
    };
  }
}
