package dev.coglcd.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coglcd.InputException;
import dev.coglcd.bus.Bus;
import dev.coglcd.bus.BusException;
import dev.coglcd.bus.BusKind;
import dev.coglcd.bus.ForwardingBus;
import dev.coglcd.bus.Transfer;
import dev.coglcd.graphics.Bitmap;
import dev.coglcd.profile.Modules;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VirtualModuleTest {
  private final VirtualModule large = VirtualModule.of(Modules.JLX25664G);
  private final VirtualModule small = VirtualModule.of(Modules.ST7567_128X64);

  @Test
  void ramPowersUpAsSeededNoise() {
    Bitmap noise = small.snapshot().ram();
    assertThat(noise).isEqualTo(VirtualModule.of(small.profile()).snapshot().ram());
    assertThat(noise).isNotEqualTo(VirtualModule.of(small.profile(), 2).snapshot().ram());
    assertThat(noise.toArt().chars().filter(dot -> dot == '#').count()).isBetween(3800L, 4800L);
  }

  @Test
  void busesHaveTheLimitsOfTheKernelAndTheChip() {
    byte[] bytes = new byte[8193];
    large.bus(BusKind.SPI).write(Transfer.DATA, bytes, 0, 4096);
    large.bus(BusKind.I2C).write(Transfer.I2C, bytes, 0, 8192);
    assertThatThrownBy(() -> large.bus(BusKind.SPI).write(Transfer.DATA, bytes, 0, 4097))
        .isInstanceOf(BusException.class);
    assertThatThrownBy(() -> large.bus(BusKind.I2C).write(Transfer.I2C, bytes, 0, 8193))
        .isInstanceOf(BusException.class);
    assertThatThrownBy(() -> large.bus(BusKind.SPI).read(Transfer.DATA, bytes, 0, 1))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> small.bus(BusKind.I2C)).isInstanceOf(InputException.class);
    assertThat(small.bus(BusKind.SPI).canRead()).isFalse();
  }

  @Test
  void waitsMoveOnlyTheClockAndAHastyResetIsFound() {
    Bus bus = large.bus(BusKind.SPI);
    bus.delay(3_600_000_000L);
    assertThat(large.elapsedNanos()).isEqualTo(3_600_000_000_000L);
    bus.pulseReset(10);
    bus.write(Transfer.COMMAND, new byte[] {0x30}, 0, 1);
    assertThat(
            large.findings().stream()
                .filter(finding -> finding.code().equals("timing"))
                .map(Finding::message))
        .containsExactly(
            "the reset pulse is 10 us; the ST75256 needs 1 ms",
            "the wait between reset and the first byte is 25 us; the ST75256 needs 1 ms");
  }

  @Test
  void aSnapshotStaysAsItWasAndKnowsWhatTheLatestFlushWrote() {
    Script chip = new Script(Modules.ST7567_128X64);
    chip.bus.endFrame();
    chip.send("b1 10 03:01").bus.endFrame();
    chip.bus.setBacklight(false);
    Snapshot before = chip.module.snapshot();
    before.glass().set(0, 0, Bitmap.BLACK);
    chip.send("ae");
    assertThat(before.glass().toArt().replaceAll("[^#]", "")).isEqualTo("#");
    assertThat(before.writtenByLatestFlush().toArt().replaceAll("[^#]", "")).hasSize(8);
    assertThat(before.writtenByLatestFlush().get(3, 15)).isEqualTo(Bitmap.BLACK);
    assertThat(before.backlight()).isFalse();
  }

  @Test
  void aRecordingAppearsWholeOnCloseAlsoAfterAFailure(@TempDir Path folder) {
    Path file = folder.resolve("a.TRACE");
    Bus failing =
        new ForwardingBus(large.bus(BusKind.I2C)) {
          @Override
          public void write(Transfer transfer, byte[] bytes, int offset, int length) {
            if (length == 1) {
              throw new BusException("unplugged");
            }
            super.write(transfer, bytes, offset, length);
          }
        };
    try (Bus bus = Recorder.to(file, failing)) {
      bus.pulseReset(1000);
      bus.delay(1500);
      bus.write(Transfer.I2C, new byte[] {0, 0x30}, 0, 2);
      bus.read(Transfer.COMMAND, new byte[1], 0, 1);
      bus.endFrame();
      assertThatThrownBy(() -> bus.write(Transfer.I2C, new byte[1], 0, 1)).hasMessage("unplugged");
      assertThat(file).doesNotExist();
    }
    assertThat(file)
        .hasContent(
            "RESET\nWAIT 1500us\nI2C 3c 00 30\nSTATUS c2\nFRAME\n# a transfer failed here\n");
    assertThat(folder.toFile().list()).hasSize(1);
    assertThatThrownBy(() -> Recorder.checkFormat(Path.of("a.txt")))
        .hasMessageContaining(".trace or .vcd");
  }
}
