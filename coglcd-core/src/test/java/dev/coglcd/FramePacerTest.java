package dev.coglcd;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class FramePacerTest {
  private static final Duration LENGTH = Duration.ofMillis(100);
  private long now = 12_345;
  private final FramePacer pacer =
      new FramePacer(
          new FramePacer.Clock() {
            @Override
            public long nanos() {
              return now;
            }

            @Override
            public void sleep(long nanos) {
              now += nanos + 3_000_000;
            }
          });

  private int play(int frames, int decodeMillis, int busMillis) throws InterruptedException {
    int shown = 0;
    for (int frame = 0; frame < frames; frame++) {
      now += decodeMillis * 1_000_000L;
      if (pacer.isLate(LENGTH)) {
        pacer.drop(LENGTH);
      } else {
        pacer.await(LENGTH);
        now += busMillis * 1_000_000L;
        shown++;
      }
    }
    return shown;
  }

  @Test
  void oversleepingDoesNotAddUp() throws InterruptedException {
    assertThat(play(1000, 0, 20)).isEqualTo(1000);
    assertThat(now / 1_000_000).isEqualTo(999 * 100 + 3 + 20);
  }

  @Test
  void aSlowBusDropsFramesAndEndsOnTime() throws InterruptedException {
    assertThat(play(100, 0, 250)).isEqualTo(40);
    assertThat(now / 1_000_000).isEqualTo(10_000);
  }

  @Test
  void somethingShowsEvenWhenDecodingAloneIsTooSlow() throws InterruptedException {
    assertThat(play(100, 200, 0)).isGreaterThanOrEqualTo(20);
  }
}
