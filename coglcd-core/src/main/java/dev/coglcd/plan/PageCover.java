package dev.coglcd.plan;

/**
 * For the ST7565R and ST7567: runs within a page, joined across gaps that cost less than an
 * address.
 */
final class PageCover implements Cover {
  private final WireCost cost;
  private final int lastColumn;
  private final int widestGap;

  PageCover(RamShape shape, WireCost cost) {
    this.cost = cost;
    lastColumn = shape.width() - 1;
    long newRun = cost.brief(2) + cost.bus().nanosPerTransfer();
    widestGap = (int) Math.min(ColumnSet.NONE, newRun / cost.perByte());
  }

  @Override
  public long cover(Plan plan) {
    plan.windows.clear();
    long nanos = 0;
    for (long pages = plan.changedPages; pages != 0; pages &= pages - 1) {
      int page = Long.numberOfTrailingZeros(pages);
      ColumnSet changed = plan.changed[page];
      int left = changed.next(0);
      while (left <= lastColumn) {
        int right = changed.runEnd(left, lastColumn, widestGap);
        plan.windows.add(page, page, left, right, right);
        nanos += cost.brief(2) + cost.data(right - left + 1);
        left = changed.next(right + 1);
      }
      nanos += cost.bus().nanosPerByte();
    }
    return nanos;
  }

  @Override
  public long scrollNanos() {
    return cost.brief(1);
  }
}
