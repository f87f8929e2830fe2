package dev.coglcd.studio;

import dev.coglcd.assets.picture.Picture;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A still life of smooth tones, which shows what each dithering does. */
final class ExamplePicture {
  private static final int WIDTH = 512;
  private static final int HEIGHT = 256;
  private static final int HORIZON = 150;

  private static final List<Ball> BALLS =
      List.of(new Ball(400, 178, 52), new Ball(110, 165, 40), new Ball(250, 125, 98));

  private record Ball(int x, int y, int radius) {}

  private ExamplePicture() {}

  static Picture draw() {
    ByteArrayOutputStream pgm = new ByteArrayOutputStream();
    pgm.writeBytes(("P5 " + WIDTH + " " + HEIGHT + " 255\n").getBytes(StandardCharsets.US_ASCII));
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        pgm.write((int) (255 * Math.min(1, brightness(x, y))));
      }
    }
    return Picture.read(pgm.toByteArray(), "the example");
  }

  private static double brightness(int x, int y) {
    double background =
        y < HORIZON ? 1.05 - 0.25 * y / HORIZON : 0.55 + 0.4 * (y - HORIZON) / (HEIGHT - HORIZON);
    for (Ball ball : BALLS) {
      double across = (double) (x - ball.x) / ball.radius;
      double down = (double) (y - ball.y) / ball.radius;
      double outwards = 1 - across * across - down * down;
      if (outwards >= 0) {
        double lit = Math.max(0, -0.5 * across - 0.6 * down + 0.62 * Math.sqrt(outwards));
        return 0.04 + 0.7 * lit * lit + 0.4 * Math.pow(lit, 30);
      }
      background *= Math.min(1, 0.15 + Math.pow(Math.hypot(across - 0.4, 4 * (down - 0.95)), 3));
    }
    return background;
  }
}
