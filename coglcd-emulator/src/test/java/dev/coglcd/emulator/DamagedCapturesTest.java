package dev.coglcd.emulator;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DamagedCapturesTest {
  private static final byte[] TELLING =
      "0129xzb#$,;.-e\" \n\t[]:\0".getBytes(StandardCharsets.US_ASCII);

  @Test
  void aDamagedFileIsReplayedOrRefusedInOneLine() throws IOException {
    Random random = new Random(4);
    for (Map.Entry<String, byte[]> seed : CaptureFuzzer.seeds().entrySet()) {
      for (int round = 0; round < 3000; round += Replays.stride(400)) {
        byte[] damaged = damage(seed.getValue(), random);
        assertThatCode(() -> CaptureFuzzer.fuzzerTestOneInput(damaged))
            .as(() -> seed.getKey() + " as " + Base64.getEncoder().encodeToString(damaged))
            .doesNotThrowAnyException();
      }
    }
  }

  private static byte[] damage(byte[] whole, Random random) {
    byte[] bytes =
        Arrays.copyOf(
            whole, random.nextInt(4) == 0 ? 1 + random.nextInt(whole.length) : whole.length);
    for (int i = random.nextInt(5); i > 0; i--) {
      int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 200));
      int from = random.nextInt(bytes.length);
      switch (random.nextInt(3)) {
        case 0 -> bytes[at] = (byte) random.nextInt();
        case 1 -> bytes[at] = TELLING[random.nextInt(TELLING.length)];
        default ->
            System.arraycopy(
                whole,
                from,
                bytes,
                at,
                Math.min(random.nextInt(30), bytes.length - Math.max(at, from)));
      }
    }
    return bytes;
  }
}
