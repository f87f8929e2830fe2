package dev.coglcd.cli;

import java.util.function.DoubleConsumer;

/** Shows in a terminal how far a long replay has got, and takes the line away afterwards. */
final class ReplayProgress implements DoubleConsumer, AutoCloseable {
  /** Fewer reports than this, at 64 KiB each, are over before anyone could read them. */
  private static final int QUIET_REPORTS = 64;

  private final Streams streams;
  private long reports;
  private int shown = -1;

  ReplayProgress(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void accept(double share) {
    int percent = (int) (share * 100);
    if (streams.interactive() && ++reports > QUIET_REPORTS && percent != shown) {
      shown = percent;
      streams.err().print("\rreplaying: " + percent + " %\033[K");
    }
  }

  @Override
  public void close() {
    if (shown >= 0) {
      streams.err().print("\r\033[K");
    }
  }
}
