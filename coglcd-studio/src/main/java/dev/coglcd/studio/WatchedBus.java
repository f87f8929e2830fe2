package dev.coglcd.studio;

import dev.coglcd.bus.ForwardingBus;
import dev.coglcd.bus.MeteredBus;
import dev.coglcd.bus.Transfer;
import dev.coglcd.emulator.Snapshot;
import dev.coglcd.emulator.VirtualModule;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * A program's bus, which leaves snapshots for the page to pick up. The program takes at most one
 * for each time that the page has asked, and none when no page is open.
 */
final class WatchedBus extends ForwardingBus {
  private static final int FLUSHES_KEPT = 8;
  private static final long IDLE_NANOS = 100_000_000L;

  private final VirtualModule module;
  private final MeteredBus meter;
  private final AtomicLong changes = new AtomicLong();
  private volatile long changedAt = System.nanoTime();
  private volatile boolean wanted;
  private volatile List<Flush> flushes = List.of();
  private volatile View view;
  private Flush total = new Flush(0, 0, 0, 0);

  /** The traffic of one flush, with any commands since the one before. */
  record Flush(long number, long bytes, long transfers, long nanos) {}

  /** The module after so many changes, with the latest flush first. */
  record View(long changes, Snapshot snapshot, List<Flush> flushes) {}

  WatchedBus(VirtualModule module, MeteredBus meter) {
    super(meter);
    this.module = module;
    this.meter = meter;
    view = new View(0, module.snapshot(), List.of());
  }

  @Override
  public void write(Transfer transfer, byte[] bytes, int offset, int length) {
    super.write(transfer, bytes, offset, length);
    noteChange();
  }

  @Override
  public void setBacklight(boolean on) {
    super.setBacklight(on);
    noteChange();
  }

  @Override
  public void endFrame() {
    super.endFrame();
    Flush before = total;
    total = new Flush(before.number + 1, meter.bytes(), meter.transfers(), meter.nanos());
    Flush flush =
        new Flush(
            total.number,
            total.bytes - before.bytes,
            total.transfers - before.transfers,
            total.nanos - before.nanos);
    flushes = Stream.concat(Stream.of(flush), flushes.stream()).limit(FLUSHES_KEPT).toList();
    noteChange();
    if (wanted) {
      publish();
    }
  }

  /** Returns the latest view, and sees to it that a newer one follows. For the page's threads. */
  View view() {
    if (view.changes != changes.get()) {
      // A busy program is caught between two frames, so that the page never shows half of one.
      wanted = true;
      if (System.nanoTime() - changedAt > IDLE_NANOS) {
        publish();
      }
    }
    return view;
  }

  private void noteChange() {
    changedAt = System.nanoTime();
    changes.incrementAndGet();
  }

  private void publish() {
    wanted = false;
    view = new View(changes.get(), module.snapshot(), flushes);
  }
}
