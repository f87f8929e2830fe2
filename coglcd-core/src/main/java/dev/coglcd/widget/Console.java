package dev.coglcd.widget;

import dev.coglcd.graphics.Canvas;
import dev.coglcd.text.Font;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A small terminal. It wraps and scrolls, and knows tabs, carriage return, backspace, form feed,
 * clear screen, erase line and reverse video; other escape sequences are dropped. It keeps only
 * what is on the screen. Threads may share it. {@link LiveConsole} keeps one drawn on a display.
 */
public final class Console implements Appendable {
  private static final int REPLACEMENT = 0xfffd;

  private final Font font;
  private final ConsoleScreen screen;
  private final ConsoleControls controls;
  private final BitSet reported = new BitSet();
  private @Nullable IntConsumer missingListener;
  private char highSurrogate;

  /** Creates an empty console for a canvas of this size in dots. */
  public Console(Font font, int width, int height) {
    this.font = font;
    this.screen = new ConsoleScreen(font, width, height);
    this.controls = new ConsoleControls(screen);
  }

  /** Sets who is told of each code point that is drawn as a box, the first time it comes. */
  public synchronized void onMissing(IntConsumer listener) {
    missingListener = listener;
  }

  @Override
  public Console append(@Nullable CharSequence text) {
    return append(text, 0, text == null ? "null".length() : text.length());
  }

  @Override
  public synchronized Console append(@Nullable CharSequence text, int start, int end) {
    CharSequence chars = text == null ? "null" : text;
    Objects.checkFromToIndex(start, end, chars.length());
    for (int i = start; i < end; i++) {
      add(chars.charAt(i));
    }
    return this;
  }

  @Override
  public synchronized Console append(char c) {
    add(c);
    return this;
  }

  /** Draws the screen over the whole canvas. */
  public synchronized void draw(Canvas canvas) {
    screen.draw(canvas);
  }

  /** Returns the text that is on the screen, a line a row. */
  @Override
  public synchronized String toString() {
    return screen.text();
  }

  private void add(char c) {
    char high = highSurrogate;
    highSurrogate = Character.isHighSurrogate(c) ? c : 0;
    if (high != 0 && Character.isLowSurrogate(c)) {
      take(Character.toCodePoint(high, c));
      return;
    }
    if (high != 0) {
      take(REPLACEMENT);
    }
    if (highSurrogate == 0) {
      take(Character.isLowSurrogate(c) ? REPLACEMENT : c);
    }
  }

  private void take(int codePoint) {
    if (controls.takes(codePoint)) {
      return;
    }
    screen.print(codePoint);
    if (missingListener != null && !font.has(codePoint) && !reported.get(codePoint)) {
      reported.set(codePoint);
      missingListener.accept(codePoint);
    }
  }
}
