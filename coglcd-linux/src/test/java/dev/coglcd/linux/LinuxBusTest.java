package dev.coglcd.linux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coglcd.bus.Bus;
import dev.coglcd.bus.BusException;
import dev.coglcd.bus.BusKind;
import dev.coglcd.bus.Transfer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a real kernel cannot be made to do on demand. The rest is tested on one, in KernelRigIT. */
class LinuxBusTest {
  private static final Wiring SPI = Wiring.of(BusKind.SPI, "/dev/spidev0.0");
  private static final Wiring I2C = Wiring.of(BusKind.I2C, "/dev/i2c-1");
  private FakeKernel kernel;

  @BeforeEach
  void boardWithTwoChips(@TempDir Path root) throws IOException {
    kernel = new FakeKernel(root);
    kernel.addChip("gpiochip0", "other", "GPIO1", "LED", "");
  }

  @Test
  void aRaspberryPiHeaderIsFoundByItsLabelWhateverItsNumber() throws IOException {
    kernel.addChip("gpiochip4", "pinctrl-rp1", "ID_SDA", "GPIO1", "");
    LinuxBus.open(SPI.with("pins", "a0=GPIO1,reset=2,cs=GPIO0,backlight=LED"), kernel).close();
    assertThat(kernel.claimed)
        .containsExactlyInAnyOrder("gpiochip4:1", "gpiochip4:2", "gpiochip4:0", "gpiochip0:1");
    assertThat(kernel.open).isEmpty();
  }

  @Test
  void onAnotherBoardABareOffsetIsNotGuessed() throws IOException {
    kernel.addChip("gpiochip1", "1c20800.pinctrl", "", "", "");
    assertThatThrownBy(() -> LinuxBus.open(SPI.with("a0", "1"), kernel))
        .isInstanceOf(BusException.class)
        .hasMessageContainingAll("chip:offset", "1c20800.pinctrl");
    assertThat(kernel.open).isEmpty();
    LinuxBus.open(SPI.with("pins", "a0=1c20800.pinctrl:1,reset=/dev/gpiochip0:2"), kernel);
    assertThat(kernel.claimed).containsExactlyInAnyOrder("gpiochip1:1", "gpiochip0:2");
  }

  @Test
  void twoPinsOnOneLineAreRefused() {
    assertThatThrownBy(() -> LinuxBus.open(SPI.with("pins", "a0=LED,reset=1"), kernel))
        .hasMessageContaining("the same line");
  }

  @Test
  void aShortSpiWriteIsAnError() {
    kernel.largestWrite = 60;
    Bus bus = LinuxBus.open(SPI.with("a0", "1"), kernel);
    assertThatThrownBy(() -> bus.write(Transfer.DATA, new byte[100], 0, 100))
        .isInstanceOf(BusException.class)
        .hasMessageContainingAll("short write", "60 of 100", "max-transfer");
    bus.close();
    assertThatThrownBy(() -> bus.write(Transfer.DATA, new byte[1], 0, 1))
        .hasMessageContaining("is closed");
  }

  @ParameterizedTest
  @CsvSource({"0,short write", "-95,max-transfer", "-121,nothing answers", "-110,timed out"})
  void eachI2cFailureHasItsAdvice(int result, String advice) {
    kernel.i2cResult = result;
    assertThatThrownBy(() -> LinuxBus.open(I2C, kernel).write(Transfer.I2C, new byte[9], 0, 9))
        .isInstanceOf(BusException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void aMissingAckIsIgnoredWhereTheAdapterCan() {
    kernel.i2cFunctions = 5;
    LinuxBus.open(I2C.with("ignore-nak", "yes"), kernel).write(Transfer.I2C, new byte[2], 0, 2);
    assertThat(kernel.i2cFlags).isEqualTo(0x1000);
  }
}
