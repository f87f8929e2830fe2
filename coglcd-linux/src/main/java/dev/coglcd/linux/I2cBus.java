package dev.coglcd.linux;

import dev.coglcd.bus.BusCost;
import dev.coglcd.bus.BusKind;
import dev.coglcd.bus.Transfer;
import java.util.Map;

/** I2C through i2c-dev. The driver above splits long writes, since each needs its control byte. */
final class I2cBus extends WiredBus {
  private final I2cDev device;

  I2cBus(I2cDev device, BusCost cost, Map<Pin, LineFinder.Line> lines, Resources resources) {
    super(BusKind.I2C, cost, lines, resources);
    this.device = device;
  }

  @Override
  public int i2cAddress() {
    return device.address();
  }

  @Override
  public void write(Transfer transfer, byte[] bytes, int offset, int length) {
    device.write(bytes, offset, length);
  }

  @Override
  public boolean canRead() {
    return true;
  }

  @Override
  public void read(Transfer transfer, byte[] into, int offset, int length) {
    device.read(into, offset, length);
  }
}
