package dev.coglcd.cli;

import dev.coglcd.FramePacer;
import dev.coglcd.bus.MeteredBus;
import java.util.concurrent.TimeUnit;

/**
 * The time of the virtual module: its bus time plus its waits. It drops the frames that a real bus
 * would drop, whatever the speed of this computer.
 */
final class BusClock implements FramePacer.Clock {
  private final MeteredBus bus;
  private final boolean realTime;
  private long waited;
  private long realMinusVirtual;
  private boolean started;

  /**
   * With {@code realTime}, a wait also holds the program back until that moment has really come.
   */
  BusClock(MeteredBus bus, boolean realTime) {
    this.bus = bus;
    this.realTime = realTime;
  }

  @Override
  public long nanos() {
    long now = bus.nanos() + waited;
    if (!started) {
      started = true;
      realMinusVirtual = System.nanoTime() - now;
    }
    return now;
  }

  @Override
  public void sleep(long nanos) throws InterruptedException {
    long micros = (nanos + 500) / 1000;
    bus.delay(micros);
    waited += micros * 1000;
    if (realTime) {
      TimeUnit.NANOSECONDS.sleep(nanos() + realMinusVirtual - System.nanoTime());
    }
  }
}
