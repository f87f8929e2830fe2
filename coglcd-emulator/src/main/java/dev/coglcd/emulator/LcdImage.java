package dev.coglcd.emulator;

import dev.coglcd.graphics.Bitmap;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a glass as it looks. The palette index of a dot's pixels is the dot's level. */
final class LcdImage {
  private static final int BEZEL = 6;
  private static final int MARGIN = BEZEL + 12;
  private static final int BACKLIT = 0xd3e6c3;
  private static final int UNLIT = 0x98a38b;
  private static final int INK = 0x14202b;
  private static final int BEZEL_COLOUR = 0x2b2f33;

  /** A dot that is off is still a little darker than the gap beside it. */
  private static final double IDLE_DARKNESS = 0.05;

  private static final int GAP = 4;
  private static final int FRAME = 8;
  private static final int BORDER = 9;
  private static final int COLOURS = 16;

  private LcdImage() {}

  static byte[] png(Snapshot snapshot) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(paint(snapshot), "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static BufferedImage paint(Snapshot snapshot) {
    Bitmap glass = snapshot.glass();
    int pitch = pitch(glass.width());
    int width = glass.width() * pitch + 2 * MARGIN;
    int height = glass.height() * pitch + 2 * MARGIN;
    BufferedImage image =
        new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette(snapshot));
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    Arrays.fill(pixels, (byte) FRAME);
    for (int y = BEZEL; y < height - BEZEL; y++) {
      Arrays.fill(pixels, y * width + BEZEL, (y + 1) * width - BEZEL, (byte) BORDER);
    }
    for (int y = 0; y < glass.height() * pitch; y++) {
      for (int x = 0; x < glass.width() * pitch; x++) {
        boolean inGap = x % pitch == pitch - 1 || y % pitch == pitch - 1;
        pixels[(MARGIN + y) * width + MARGIN + x] =
            (byte) (glass.get(x / pitch, y / pitch) + (inGap ? GAP : 0));
      }
    }
    return image;
  }

  /**
   * Returns the dots of an image that {@link #paint} made of a glass of this size, if it is one.
   */
  static Optional<Bitmap> dotsOf(BufferedImage image, int width, int height) {
    int pitch = pitch(width);
    if (image.getWidth() != width * pitch + 2 * MARGIN
        || image.getHeight() != height * pitch + 2 * MARGIN
        || !(image.getColorModel() instanceof IndexColorModel palette)
        || palette.getMapSize() <= FRAME
        || (palette.getRGB(FRAME) & 0xffffff) != BEZEL_COLOUR) {
      return Optional.empty();
    }
    Bitmap dots = Bitmap.gray(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        dots.set(x, y, image.getRaster().getSample(MARGIN + x * pitch, MARGIN + y * pitch, 0) & 3);
      }
    }
    return Optional.of(dots);
  }

  private static int pitch(int width) {
    return width <= 132 ? 6 : 4;
  }

  private static IndexColorModel palette(Snapshot snapshot) {
    return new IndexColorModel(8, COLOURS, colours(snapshot), 0, false, -1, DataBuffer.TYPE_BYTE);
  }

  static int[] colours(Snapshot snapshot) {
    int paper = snapshot.backlight() ? BACKLIT : UNLIT;
    int[] colours = new int[COLOURS];
    for (int level = Bitmap.BLANK; level <= Bitmap.BLACK; level++) {
      double darkness = snapshot.darkness(level);
      colours[level] = mix(paper, IDLE_DARKNESS + (1 - IDLE_DARKNESS) * darkness);
      colours[GAP + level] = mix(paper, 0.62 * darkness);
    }
    colours[FRAME] = BEZEL_COLOUR;
    colours[BORDER] = paper;
    return colours;
  }

  private static int mix(int paper, double darkness) {
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = paper >> shift & 0xff;
      colour |= (int) Math.round(from + ((INK >> shift & 0xff) - from) * darkness) << shift;
    }
    return colour;
  }
}
