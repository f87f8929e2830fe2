package dev.coglcd.emulator;

import dev.coglcd.graphics.Bitmap;
import dev.coglcd.graphics.Canvas;
import java.util.Random;

/** Pictures with no symmetry, for tests. */
final class Cards {
  private Cards() {}

  static Bitmap card(int width, int height, boolean gray) {
    Bitmap card = Bitmap.blank(width, height, gray);
    Canvas canvas = new Canvas(card);
    canvas.rect(0, 0, width, height);
    canvas.text(14, 3, "Test card 42");
    canvas.line(2, height - 3, width - 30, 20);
    canvas.fillCircle(width - 22, height - 22, 17);
    Random random = new Random(7);
    for (int i = 0; i < 24 * 12; i++) {
      card.set(4 + i % 24, 26 + i / 24, random.nextInt(4));
    }
    return card;
  }

  static Bitmap turned(Bitmap picture) {
    Bitmap turned = Bitmap.blank(picture.width(), picture.height(), picture.isGray());
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        turned.set(picture.width() - 1 - x, picture.height() - 1 - y, picture.get(x, y));
      }
    }
    return turned;
  }
}
