package dev.coglcd.plan;

/**
 * For the ST75256: tries three ways to cut the changes into windows and keeps the cheapest. The
 * windows are ordered, and grown where that pays, so that they reuse the addresses in force.
 */
final class WindowCover implements Cover {
  private static final int UNKNOWN = -1;

  /** Bounds the search for the next window, which would otherwise be quadratic. */
  private static final int LOOK_AHEAD = 24;

  private final WireCost cost;
  private final BandSplitter splitter;
  private final long perAddress;
  private final long perByte;
  private final int lastColumn;
  private final Window inForce = new Window();
  private Windows trial = new Windows();

  /**
   * The time spent on bytes that only served to reuse one window, over the flushes since it was
   * named. Once that outweighs a new address, a spot that changes again and again gets its own.
   */
  private long spentOnReuse;

  WindowCover(RamShape shape, WireCost cost) {
    this.cost = cost;
    splitter = new BandSplitter(shape, cost);
    perAddress = cost.brief(1) + cost.brief(2);
    perByte = cost.perByte();
    lastColumn = shape.width() - 1;
    forget();
  }

  @Override
  public long cover(Plan plan) {
    if (plan.changedPages == 0) {
      plan.windows.clear();
      return 0;
    }
    splitter.whole(plan, plan.windows);
    long nanos = arrange(plan.windows);
    splitter.bandsFirst(plan, trial);
    nanos = keepCheaper(plan, nanos);
    splitter.stripsFirst(plan, trial);
    return keepCheaper(plan, nanos);
  }

  @Override
  public long scrollNanos() {
    return 2 * cost.brief(1) + (cost.i2c() ? cost.bus().nanosPerTransfer() : 0);
  }

  @Override
  public void commit(Plan plan) {
    if (plan.windowCount() > 0) {
      Window last = plan.window(plan.windowCount() - 1);
      spentOnReuse =
          plan.windowCount() == 1 && last.addedBytes > 0
              ? spentOnReuse + last.addedBytes * perByte
              : 0;
      inForce.firstPage = last.firstPage;
      inForce.left = last.left;
      inForce.right = last.right;
    }
  }

  @Override
  public void forget() {
    spentOnReuse = 0;
    inForce.firstPage = UNKNOWN;
    inForce.left = UNKNOWN;
    inForce.right = UNKNOWN;
  }

  private long keepCheaper(Plan plan, long planNanos) {
    long nanos = arrange(trial);
    if (nanos >= planNanos) {
      return planNanos;
    }
    Windows loser = plan.windows;
    plan.windows = trial;
    trial = loser;
    return nanos;
  }

  /** Sends next whichever window wastes least after the one before. Returns the time of all. */
  private long arrange(Windows windows) {
    long nanos = 0;
    Window before = inForce;
    for (int i = 0; i < windows.count(); i++) {
      int best = i;
      long leastWaste = Long.MAX_VALUE;
      for (int other = i; other < Math.min(windows.count(), i + LOOK_AHEAD); other++) {
        long waste =
            chooseAddresses(windows.get(other), before, windows.count() == 1 ? spentOnReuse : 0);
        if (waste < leastWaste) {
          leastWaste = waste;
          best = other;
        }
      }
      for (; best > i; best--) {
        windows.swap(best, best - 1);
      }
      Window next = windows.get(i);
      applyAddresses(next, before);
      nanos += (next.namesPages ? perAddress : 0) + (next.namesColumns ? perAddress : 0);
      nanos += cost.brief(1) + cost.data(next.length());
      before = next;
    }
    return nanos;
  }

  /** Decides which addresses a window names. Returns their time plus that of any added bytes. */
  private long chooseAddresses(Window window, Window before, long handicap) {
    boolean pagesServe = before.firstPage != UNKNOWN && before.firstPage <= window.firstPage;
    boolean columnsServe = before.left <= window.left && before.right >= window.right;
    long least = Long.MAX_VALUE;
    for (int ownPages = pagesServe ? 0 : 1; ownPages <= 1; ownPages++) {
      for (int ownColumns = columnsServe ? 0 : 1; ownColumns <= 1; ownColumns++) {
        Window columns = ownColumns == 1 ? window : before;
        int page = ownPages == 1 ? window.firstPage : before.firstPage;
        int added = window.lengthFrom(page, columns.left, columns.right) - window.length();
        long waste =
            (ownPages + ownColumns) * perAddress + (added == 0 ? 0 : added * perByte + handicap);
        if (waste < least) {
          least = waste;
          window.addedBytes = added;
          window.namesPages = ownPages == 1;
          window.namesColumns = ownColumns == 1;
        }
      }
    }
    return least;
  }

  private void applyAddresses(Window window, Window before) {
    if (!window.namesPages) {
      window.firstPage = before.firstPage;
    }
    if (!window.namesColumns) {
      window.left = before.left;
      window.right = before.right;
    } else if (window.firstPage == window.lastPage) {
      // A write within one page never meets the right edge, and a far one suits more of the next.
      window.right = lastColumn;
    }
  }
}
