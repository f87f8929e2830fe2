package dev.coglcd.linux;

import dev.coglcd.bus.BusCost;
import dev.coglcd.bus.BusKind;
import dev.coglcd.bus.Transfer;
import java.util.Map;

/**
 * Four-wire SPI: spidev for the bytes, a GPIO line for A0, and another for chip select if wired.
 */
final class SpiBus extends WiredBus {
  private final Spidev device;

  SpiBus(Spidev device, BusCost cost, Map<Pin, LineFinder.Line> lines, Resources resources) {
    super(BusKind.SPI, cost, lines, resources);
    this.device = device;
  }

  @Override
  public void write(Transfer transfer, byte[] bytes, int offset, int length) {
    control.set(a0 | chipSelect, a0For(transfer));
    try {
      for (int done = 0; done < length; done += cost().maxTransfer()) {
        device.write(bytes, offset + done, Math.min(cost().maxTransfer(), length - done));
      }
    } finally {
      control.set(chipSelect, chipSelect);
    }
  }
}
