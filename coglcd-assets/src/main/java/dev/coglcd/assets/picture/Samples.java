package dev.coglcd.assets.picture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;

/** Takes luma from an image's stored samples. {@code getRGB} would brighten gray ones. */
final class Samples {
  private static final int FULL = 65_535;

  private Samples() {}

  static void toLuma(BufferedImage image, byte[] luma, int offset) {
    ColorModel model = image.getColorModel();
    int space = model.getColorSpace().getType();
    boolean direct =
        !(model instanceof IndexColorModel)
            && image.getRaster().getNumBands() >= model.getNumComponents()
            && (space == ColorSpace.TYPE_GRAY
                || space == ColorSpace.TYPE_RGB
                || space == ColorSpace.TYPE_CMYK);
    int width = image.getWidth();
    int[] row = new int[width * image.getRaster().getNumBands()];
    for (int y = 0; y < image.getHeight(); y++) {
      if (direct) {
        readWidened(image.getRaster(), model, y, row);
        mix(row, model, luma, offset + y * width, width);
      } else {
        image.getRGB(0, y, width, 1, row, 0, width);
        for (int x = 0; x < width; x++) {
          luma[offset + y * width + x] = Luma.ofArgb(row[x]);
        }
      }
    }
  }

  /** Reads a row, with every sample scaled to 16 bits. */
  private static void readWidened(Raster raster, ColorModel model, int y, int[] row) {
    int type = raster.getDataBuffer().getDataType();
    if (type == DataBuffer.TYPE_FLOAT || type == DataBuffer.TYPE_DOUBLE) {
      float[] fractions = raster.getPixels(0, y, raster.getWidth(), 1, new float[row.length]);
      for (int i = 0; i < row.length; i++) {
        row[i] = Math.round(Math.max(0, Math.min(1, fractions[i])) * FULL);
      }
      return;
    }
    raster.getPixels(0, y, raster.getWidth(), 1, row);
    int bands = raster.getNumBands();
    for (int band = 0; band < model.getNumComponents(); band++) {
      long largest = (1L << model.getComponentSize(band)) - 1;
      double scale = (double) FULL / largest;
      for (int i = band; i < row.length; i += bands) {
        row[i] = (int) ((row[i] & largest) * scale + 0.5);
      }
    }
  }

  private static void mix(int[] row, ColorModel model, byte[] luma, int offset, int width) {
    int bands = row.length / width;
    int colours = model.getNumColorComponents();
    int step = colours == 1 ? 0 : 1;
    for (int x = 0, i = 0; x < width; x++, i += bands) {
      int red = row[i];
      int green = row[i + step];
      int blue = row[i + 2 * step];
      if (colours == 4) {
        red = afterInks(red, row[i + 3]);
        green = afterInks(green, row[i + 3]);
        blue = afterInks(blue, row[i + 3]);
      }
      int alpha = model.hasAlpha() ? row[i + colours] : FULL;
      if (model.isAlphaPremultiplied() && colours < 4) {
        red = Math.min(FULL, red + FULL - alpha);
        green = Math.min(FULL, green + FULL - alpha);
        blue = Math.min(FULL, blue + FULL - alpha);
        alpha = FULL;
      }
      luma[offset + x] = Luma.overWhite(red, green, blue, alpha, FULL);
    }
  }

  private static int afterInks(int ink, int black) {
    return (int) ((long) (FULL - ink) * (FULL - black) / FULL);
  }
}
