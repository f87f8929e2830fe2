package dev.coglcd.assets.array;

import dev.coglcd.graphics.Bitmap;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes a bitmap as a PNG of one or two bits a pixel. */
final class PngWriter {
  private PngWriter() {}

  static byte[] encode(Bitmap bitmap) {
    byte[] tones =
        bitmap.isGray() ? new byte[] {0, 85, (byte) 170, (byte) 255} : new byte[] {0, (byte) 255};
    BufferedImage image =
        new BufferedImage(
            bitmap.width(),
            bitmap.height(),
            BufferedImage.TYPE_BYTE_BINARY,
            new IndexColorModel(bitmap.isGray() ? 2 : 1, tones.length, tones, tones, tones));
    byte[] rows = new Packing(Layout.ROWS, true, bitmap.isGray(), true).pack(bitmap);
    byte[] raster = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    System.arraycopy(rows, 0, raster, 0, rows.length);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }
}
