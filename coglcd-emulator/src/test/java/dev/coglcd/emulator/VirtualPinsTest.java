package dev.coglcd.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coglcd.bus.BusKind;
import dev.coglcd.profile.Modules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VirtualPinsTest {
  private final Script chip = new Script(Modules.JLX25664G);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void spiTakesA0OnTheEighthEdgeInBothModes(boolean idlesHigh) {
    VirtualPins pins = chip.module.pins(BusKind.SPI).set(Pin.SCK, idlesHigh).set(Pin.CS, false);
    spi(pins, false, 0x5c, idlesHigh);
    spi(pins, true, 0x05, idlesHigh);
    spi(pins, false, 0xfe, idlesHigh);
    assertThat(spi(pins, false, 0, idlesHigh)).as("status").isEqualTo(0xca);
    assertThat(chip.column(0, 0, 4)).isEqualTo("#.#.");
    assertThat(chip.codes()).isEmpty();
  }

  @Test
  void chipSelectClearsHalfAByteAndHidesAnotherDevice() {
    VirtualPins pins = chip.module.pins(BusKind.SPI);
    spi(pins, false, 0xae, false);
    pins.set(Pin.CS, false);
    for (int i = 0; i < 3; i++) {
      pins.set(Pin.SCK, true).set(Pin.SCK, false);
    }
    spi(pins.set(Pin.CS, true).set(Pin.CS, false), false, 0xa7, false);
    assertThat(chip.column(0, 0, 2)).isEqualTo("##");
    assertThat(chip.codes()).containsExactly("timing");
  }

  @Test
  void i2cAcknowledgesItsOwnAddressAndReadsAfterARepeatedStart() {
    VirtualPins pins = chip.module.pins(BusKind.I2C);
    assertThat(i2c(pins, 0x50 << 1, 0x00, 0xae)).as("another device").isFalse();
    assertThat(i2c(pins, 0x3d << 1, 0x80, 0x5c, 0x40, 0x05, 0x80)).isTrue();
    assertThat(chip.column(0, 0, 4) + chip.column(1, 7, 1)).isEqualTo("#.#.#");
    i2c(pins, 0x3d << 1, 0x80, 0x5d, 0x40);
    i2c(pins, 0x3d << 1 | 1);
    int[] read = {
      i2cByte(pins, 0xff, false), i2cByte(pins, 0xff, false), i2cByte(pins, 0xff, true)
    };
    assertThat(new int[] {read[1] >> 1, read[2] >> 1}).containsExactly(0x05, 0x80);
    assertThat(chip.codes()).isEmpty();
  }

  @Test
  void the6800BusLatchesWhenEitherChipSelectOrTheStrobeEnds() {
    VirtualPins pins = chip.module.pins(BusKind.PARALLEL_6800);
    pins.setData(0x5c)
        .set(Pin.CS, false)
        .set(Pin.E, true)
        .set(Pin.CS, true)
        .setData(0xae)
        .set(Pin.E, false);
    pins.set(Pin.A0, true).setData(0x05).set(Pin.CS, false).set(Pin.E, true).set(Pin.E, false);
    assertThat(chip.column(0, 0, 4)).isEqualTo("#.#.");
    assertThat(pins.set(Pin.A0, false).set(Pin.RW, true).set(Pin.E, true).getData())
        .isEqualTo(0xca);
  }

  @Test
  void the8080BusReadsAndEachBrokenLimitIsAFinding() {
    VirtualPins pins = chip.module.pins(BusKind.PARALLEL_8080, 0).set(Pin.CS, false).advance(1000);
    assertThat(pins.set(Pin.RD, false).advance(200).getData()).isEqualTo(0xca);
    pins.set(Pin.RD, true)
        .advance(1000)
        .set(Pin.WR, false)
        .advance(50)
        .setData(0x25)
        .advance(10)
        .set(Pin.WR, true);
    assertThat(chip.module.findings().stream().map(Finding::message))
        .containsExactly(
            "the write strobe is 60 ns; the ST75256 needs 70 ns",
            "the time from the data to the end of the strobe is 10 ns; the ST75256 needs 15 ns");
  }

  private static int spi(VirtualPins pins, boolean data, int value, boolean idlesHigh) {
    int answer = 0;
    for (int bit = 7; bit >= 0; bit--) {
      pins.set(Pin.SCK, false)
          .set(Pin.SDA, (value >> bit & 1) != 0)
          .set(Pin.A0, data == (bit == 0));
      answer = answer << 1 | (pins.get(Pin.SDA) ? 1 : 0);
      pins.set(Pin.SCK, true);
    }
    pins.set(Pin.SCK, idlesHigh);
    return answer;
  }

  /** Sends a START and bytes but no STOP, and tells whether all were acknowledged. */
  private static boolean i2c(VirtualPins pins, int... bytes) {
    pins.set(Pin.SCL, false).set(Pin.SDA, true).set(Pin.SCL, true).set(Pin.SDA, false);
    boolean acknowledged = true;
    for (int value : bytes) {
      acknowledged &= (i2cByte(pins, value, true) & 1) == 0;
    }
    return acknowledged;
  }

  private static int i2cByte(VirtualPins pins, int value, boolean ninth) {
    int seen = 0;
    for (int bit = 7; bit >= -1; bit--) {
      pins.set(Pin.SCL, false)
          .set(Pin.SDA, bit < 0 ? ninth : (value >> bit & 1) != 0)
          .set(Pin.SCL, true);
      seen = seen << 1 | (pins.get(Pin.SDA) ? 1 : 0);
    }
    return seen;
  }
}
