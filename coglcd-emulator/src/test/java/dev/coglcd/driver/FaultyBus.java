package dev.coglcd.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coglcd.bus.BusException;
import dev.coglcd.bus.BusKind;
import dev.coglcd.bus.ForwardingBus;
import dev.coglcd.bus.Transfer;
import dev.coglcd.emulator.VirtualModule;

/** Lets a number of bytes through, then fails once. Even then V0 must be within its limit. */
final class FaultyBus extends ForwardingBus {
  private final VirtualModule module;
  private long bytesLeft = Long.MAX_VALUE;

  FaultyBus(VirtualModule module, BusKind kind) {
    super(module.bus(kind));
    this.module = module;
  }

  void failAfter(long bytes) {
    bytesLeft = bytes;
  }

  @Override
  public void write(Transfer transfer, byte[] bytes, int offset, int length) {
    if (length <= bytesLeft) {
      bytesLeft -= length;
      super.write(transfer, bytes, offset, length);
      return;
    }
    if (bytesLeft > 0) {
      super.write(transfer, bytes, offset, (int) bytesLeft);
    }
    bytesLeft = Long.MAX_VALUE;
    assertThat(module.snapshot().voltage()).isLessThan(module.profile().voltageLimit() + 0.001);
    throw new BusException("the cable came loose");
  }
}
