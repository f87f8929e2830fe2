package dev.coglcd.benchmarks;

import dev.coglcd.graphics.Bitmap;
import dev.coglcd.graphics.Canvas;
import dev.coglcd.text.Fonts;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The canvas against Java2D on a 1-bit image, both 256x128. Nothing is aligned to a byte in either
 * layout. Java2D's text is the system's monospaced font at the size that advances 8 dots.
 */
@State(Scope.Thread)
public class CanvasBenchmark {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 128;
  private static final int SPRITE = 64;
  private static final int LINES = 7;
  private static final String LINE = "The quick brown fox jumps 01234";

  private final Bitmap frame = Bitmap.mono(WIDTH, HEIGHT);
  private final Canvas canvas = new Canvas(frame);
  private final Bitmap sprite = Bitmap.mono(SPRITE, SPRITE);
  private final BufferedImage image = oneBit(WIDTH, HEIGHT);
  private final BufferedImage spriteImage = oneBit(SPRITE, SPRITE);
  private final Graphics2D graphics = image.createGraphics();

  // Not constants, so that the compiler cannot specialise either side for them.
  private int x;
  private int y;

  private static BufferedImage oneBit(int width, int height) {
    return new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY);
  }

  /** Gives both sides the same sprite and position. */
  @Setup
  public void prepare() {
    x = 3;
    y = 5;
    Random random = new Random(1);
    for (int i = 0; i < SPRITE * SPRITE; i++) {
      boolean dark = random.nextBoolean();
      sprite.set(i % SPRITE, i / SPRITE, dark ? Bitmap.BLACK : Bitmap.BLANK);
      spriteImage.setRGB(i % SPRITE, i / SPRITE, dark ? 0 : -1);
    }
    graphics.setColor(Color.BLACK);
    graphics.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 13));
  }

  /** Fills 200x100 dots. */
  @Benchmark
  public Bitmap fillOurs() {
    canvas.fillRect(x, y, 200, 100);
    return frame;
  }

  /** Fills 200x100 dots. */
  @Benchmark
  public BufferedImage fillJava2d() {
    graphics.fillRect(x, y, 200, 100);
    return image;
  }

  /** Copies 64x64 dots. */
  @Benchmark
  public Bitmap bitmapOurs() {
    canvas.bitmap(x, y, sprite);
    return frame;
  }

  /** Copies 64x64 dots. */
  @Benchmark
  public BufferedImage bitmapJava2d() {
    graphics.drawImage(spriteImage, x, y, null);
    return image;
  }

  /** Draws seven lines of 31 characters. */
  @Benchmark
  public Bitmap textOurs() {
    for (int line = 0; line < LINES; line++) {
      canvas.text(x, y + 16 * line, LINE, Fonts.ascii8x16());
    }
    return frame;
  }

  /** Draws seven lines of 31 characters. */
  @Benchmark
  public BufferedImage textJava2d() {
    for (int line = 0; line < LINES; line++) {
      graphics.drawString(LINE, x, y + 16 * line + 12);
    }
    return image;
  }
}
