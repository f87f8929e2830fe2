package dev.coglcd.cli;

import static dev.coglcd.cli.Shown.SMALL;
import static dev.coglcd.cli.Shown.small;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coglcd.Display;
import dev.coglcd.bus.BusException;
import dev.coglcd.bus.BusKind;
import dev.coglcd.bus.ForwardingBus;
import dev.coglcd.emulator.VirtualModule;
import dev.coglcd.graphics.Bitmap;
import dev.coglcd.profile.Modules;
import dev.coglcd.text.Fonts;
import dev.coglcd.widget.LiveConsole;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ConsoleCommandTest {
  private final VirtualModule module = VirtualModule.of(Modules.JLX12864G_109);
  private final BlockingQueue<Bitmap> frames = new LinkedBlockingQueue<>();
  private Runnable afterFrame = () -> {};
  private final Display lcd =
      Display.open(
          module.profile(),
          new ForwardingBus(module.bus(BusKind.SPI)) {
            @Override
            public void endFrame() {
              frames.add(module.glass());
              afterFrame.run();
            }
          });

  private static Bitmap screen(String text) {
    return small(canvas -> canvas.text(0, 0, text, Fonts.ofSize(16)));
  }

  @Test
  void endsOnTheLastLinesOfALongInput() throws IOException {
    String log =
        IntStream.range(0, 20_000).mapToObj(i -> "第" + i + "行\r\n").collect(Collectors.joining());
    for (String encoding : new String[] {"UTF-8", "GBK", "UTF-16"}) {
      assertThat(
              Shown.given(log.getBytes(Charset.forName(encoding)), "console", "--size=16", SMALL))
          .isEqualTo(new Shown(screen("第19996行\n第19997行\n第19998行\n第19999行"), ""));
    }
  }

  @Test
  void noInputIsABlankScreen() throws IOException {
    assertThat(Shown.by("console", SMALL).glass()).isEqualTo(screen(""));
  }

  @Test
  void reportsMissingGlyphsButNotEndlessly() throws IOException {
    String emoji =
        IntStream.range(0x1f600, 0x1f640)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    String notes = Shown.given(emoji.getBytes(UTF_8), "console").err();
    assertThat(notes).contains("U+1F600", "not listed").hasLineCount(13);
  }

  @Test
  void showsInputAsItArrivesWithoutWaitingForALineEnd() throws Exception {
    try (var pipe = new PipedOutputStream();
        LiveConsole console = LiveConsole.open(lcd, Fonts.ofSize(16))) {
      var in = new PipedInputStream(pipe);
      var following =
          new FutureTask<>(
              () -> {
                console.follow(in, null);
                return "ended";
              });
      new Thread(following).start();
      pipe.write("温度".getBytes(UTF_8));
      pipe.flush();
      Bitmap frame;
      do {
        frame = frames.take();
      } while (!frame.equals(screen("温度")));
      assertThat(following).isNotDone();
      pipe.close();
      assertThat(following.get()).isEqualTo("ended");
    }
  }

  @Test
  void skipsTheFramesThatTheBusHasNoTimeFor() throws InterruptedException {
    Semaphore bus = new Semaphore(0);
    afterFrame = bus::acquireUninterruptibly;
    frames.clear();
    try (LiveConsole console = LiveConsole.open(lcd, Fonts.ofSize(16))) {
      frames.take();
      for (int i = 0; i <= 1000; i++) {
        console.append("\r" + i);
      }
      bus.release(1000);
    }
    assertThat(frames).containsExactly(screen("1000"));
  }

  @Test
  void aFailedTransferEndsTheWaitForSilentInput() throws IOException {
    afterFrame =
        () -> {
          throw new BusException("unplugged");
        };
    try (var pipe = new PipedOutputStream();
        LiveConsole console = LiveConsole.open(lcd, Fonts.ofSize(16))) {
      assertThatThrownBy(() -> console.follow(new PipedInputStream(pipe), null))
          .hasMessage("unplugged");
      assertThatThrownBy(() -> console.append('x')).hasMessage("unplugged");
    }
  }
}
