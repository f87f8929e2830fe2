package dev.coglcd.assets.draw;

import dev.coglcd.Display;
import dev.coglcd.graphics.Canvas;
import java.util.concurrent.TimeUnit;

/** The screens of {@code coglcd demo}. They fit any canvas, and need coglcd-fonts. */
public final class Demo {
  private static final long SCENE_NANOS = TimeUnit.MILLISECONDS.toNanos(1000);
  private static final long FRAME_MILLIS = 50;

  private Demo() {}

  /** Draws the screen that the tour ends on, a greenhouse controller, over a whole canvas. */
  public static void mainScreen(Canvas canvas) {
    DemoScene.MAIN.draw(canvas, 1);
  }

  /**
   * Shows fonts, text layout, shapes, a menu, a console and a QR code, and then the main screen.
   *
   * @param paced true to play each scene for a second; false to show only its last frame
   */
  public static void tour(Display display, boolean paced) throws InterruptedException {
    for (DemoScene scene : DemoScene.values()) {
      long start = System.nanoTime();
      double progress = paced ? 0 : 1;
      while (progress < 1) {
        show(display, scene, progress);
        Thread.sleep(FRAME_MILLIS);
        // Going by the clock lets a slow bus drop frames instead of dragging the tour out.
        progress = (double) (System.nanoTime() - start) / SCENE_NANOS;
      }
      show(display, scene, 1);
    }
  }

  private static void show(Display display, DemoScene scene, double progress) {
    display.draw(canvas -> scene.draw(canvas, progress));
  }
}
