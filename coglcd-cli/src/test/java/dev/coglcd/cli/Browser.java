package dev.coglcd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coglcd.emulator.GlassAssert;
import dev.coglcd.graphics.Bitmap;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import javax.imageio.ImageIO;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;

/** The system's Chromium, headless. Screenshots go to target/screenshots. */
final class Browser implements AutoCloseable {
  private static final int MARGIN_DOTS = 2;

  final ChromeDriver driver;

  Browser(String language, Path downloads) {
    ChromeOptions options = new ChromeOptions().setBinary(Outside.tool("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--accept-lang=" + language);
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(Outside.tool("chromedriver")))
                .build(),
            options);
    resize(1440, 900, 1);
  }

  void resize(int width, int height, int pixelRatio) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", pixelRatio, "mobile", false));
  }

  void open(Object address, String view) {
    driver.get("about:blank");
    driver.get(address + "#" + view);
    // A view is shown once its script has filled its menus.
    find("#" + view + "-view:not([hidden])");
  }

  WebElement find(String selector) {
    eventually(() -> driver.findElement(By.cssSelector(selector)));
    return driver.findElement(By.cssSelector(selector));
  }

  String text(String selector) {
    return driver.findElement(By.cssSelector(selector)).getText();
  }

  void awaitText(String selector, String... parts) {
    eventually(() -> assertThat(text(selector)).contains(parts));
  }

  /** Sets a control as pasting or picking would. */
  void set(String selector, Object value) {
    driver.executeScript(
        "arguments[0].value = arguments[1]; for (const type of ['input', 'change'])"
            + " arguments[0].dispatchEvent(new Event(type, {bubbles: true}))",
        find(selector),
        value.toString());
  }

  BufferedImage pixels(String canvas) {
    String url = (String) driver.executeScript("return arguments[0].toDataURL()", find(canvas));
    try {
      return ImageIO.read(
          new ByteArrayInputStream(
              Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a glass with the yellow-green backlight back from its canvas's pixels. */
  Bitmap glass(String canvas, int width, int height) {
    BufferedImage image = pixels(canvas);
    int pitch = image.getWidth() / (width + 2 * MARGIN_DOTS);
    assertThat(image.getHeight()).isEqualTo(pitch * (height + 2 * MARGIN_DOTS));
    Bitmap glass = Bitmap.gray(width, height);
    for (int dot = 0; dot < width * height; dot++) {
      int green =
          image.getRGB((dot % width + MARGIN_DOTS) * pitch, (dot / width + MARGIN_DOTS) * pitch)
                  >> 8
              & 0xff;
      glass.set(dot % width, dot / width, Math.round((218 - green) * 3f / (218 - 34)));
    }
    return glass;
  }

  void awaitGlass(String canvas, Bitmap expected) {
    eventually(
        () ->
            GlassAssert.assertGlass(glass(canvas, expected.width(), expected.height()))
                .shows(expected));
  }

  long redPixels(String canvas) {
    BufferedImage image = pixels(canvas);
    return Arrays.stream(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .filter(rgb -> rgb == 0xffe8322b)
        .count();
  }

  /** Returns script errors and violations of the content security policy. */
  List<String> complaints() {
    return driver.manage().logs().get("browser").getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .filter(message -> !message.contains("Failed to load resource"))
        .toList();
  }

  void screenshot(String name) throws IOException {
    Path folder = Files.createDirectories(Outside.JAR.resolveSibling("screenshots"));
    Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }

  static void eventually(Runnable check) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(40);
    while (true) {
      try {
        check.run();
        return;
      } catch (AssertionError | WebDriverException e) {
        if (System.nanoTime() > end) {
          throw e;
        }
        LockSupport.parkNanos(100_000_000);
      }
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
