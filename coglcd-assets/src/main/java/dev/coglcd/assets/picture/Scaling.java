package dev.coglcd.assets.picture;

import java.util.Arrays;

/** Changes a picture's size. Each new pixel is the exact mean of the area that it covers. */
final class Scaling {
  private Scaling() {}

  /** Returns the part that shows in a box, at the size that it has there. Margins are left out. */
  static Picture toSize(Picture picture, int width, int height, Fit fit) {
    int ownWidth = picture.width();
    int ownHeight = picture.height();
    boolean widerThanBox = (long) ownWidth * height > (long) ownHeight * width;
    return switch (fit) {
      case STRETCH -> resample(picture, width, height);
      case CROP -> picture.centre(Math.min(width, ownWidth), Math.min(height, ownHeight));
      case FIT ->
          widerThanBox
              ? resample(picture, width, share(width, ownHeight, ownWidth))
              : resample(picture, share(height, ownWidth, ownHeight), height);
      case FILL ->
          resample(
              widerThanBox
                  ? picture.centre(share(ownHeight, width, height), ownHeight)
                  : picture.centre(ownWidth, share(ownWidth, height, width)),
              width,
              height);
    };
  }

  private static int share(int length, int numerator, int denominator) {
    return (int) Math.max(1, Math.round((double) length * numerator / denominator));
  }

  // Lengths are in units that make both grids whole: an old pixel measures the new size.
  private static Picture resample(Picture picture, int width, int height) {
    if (width == picture.width() && height == picture.height()) {
      return picture;
    }
    long area = (long) picture.width() * picture.height();
    byte[] luma = new byte[width * height];
    int[] oldRow = new int[picture.width()];
    long[] newRow = new long[width];
    long[] sums = new long[width];
    int oldY = 0;
    int unused = 0;
    for (int y = 0; y < height; y++) {
      Arrays.fill(sums, 0);
      for (int wanted = picture.height(); wanted > 0; ) {
        if (unused == 0) {
          picture.copyRow(oldY++, oldRow);
          resampleRow(oldRow, newRow);
          unused = height;
        }
        int weight = Math.min(wanted, unused);
        for (int x = 0; x < width; x++) {
          sums[x] += newRow[x] * weight;
        }
        wanted -= weight;
        unused -= weight;
      }
      for (int x = 0; x < width; x++) {
        luma[y * width + x] = (byte) (sums[x] / area);
      }
    }
    return new Picture(width, height, luma);
  }

  private static void resampleRow(int[] oldRow, long[] newRow) {
    int oldX = 0;
    int unused = newRow.length;
    for (int x = 0; x < newRow.length; x++) {
      long sum = 0;
      for (int wanted = oldRow.length; wanted > 0; ) {
        if (unused == 0) {
          oldX++;
          unused = newRow.length;
        }
        int weight = Math.min(wanted, unused);
        sum += (long) oldRow[oldX] * weight;
        wanted -= weight;
        unused -= weight;
      }
      newRow[x] = sum;
    }
  }
}
