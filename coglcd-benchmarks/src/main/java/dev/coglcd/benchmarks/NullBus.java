package dev.coglcd.benchmarks;

import dev.coglcd.bus.Bus;
import dev.coglcd.bus.BusKind;
import dev.coglcd.bus.Transfer;

/** A bus that takes no time. */
record NullBus(BusKind kind) implements Bus {
  @Override
  public void write(Transfer transfer, byte[] bytes, int offset, int length) {}

  @Override
  public void delay(long micros) {}
}
