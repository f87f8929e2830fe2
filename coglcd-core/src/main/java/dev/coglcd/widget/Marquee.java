package dev.coglcd.widget;

import dev.coglcd.graphics.Canvas;
import dev.coglcd.graphics.Ink;
import dev.coglcd.text.Font;

/** One line of text that runs to the left, round and round. Text that fits stands still. */
public final class Marquee {
  private final Font font;
  private final String text;
  private final int width;
  private final int period;
  private int offset;

  /** Creates a marquee at the start of its text. Line ends become spaces. */
  public Marquee(Font font, String text) {
    this.font = font;
    this.text = text.replaceAll("\\R", " ");
    this.width = font.width(this.text);
    this.period = (int) Math.min(Integer.MAX_VALUE, width + 2L * font.height());
  }

  /** Moves the text to the left by some dots, or to the right if they are negative. */
  public Marquee step(int dots) {
    offset = Math.floorMod((long) offset + dots, period);
    return this;
  }

  /** Draws the text over the whole canvas, half-way down. */
  public void draw(Canvas canvas) {
    Canvas black = canvas.with(Ink.BLACK);
    int top = (canvas.height() - font.height()) / 2;
    canvas.clear();
    if (width <= canvas.width()) {
      black.text(0, top, text, font);
      return;
    }
    black.text(-offset, top, text, font);
    if (period - offset < canvas.width()) {
      black.text(period - offset, top, text, font);
    }
  }
}
