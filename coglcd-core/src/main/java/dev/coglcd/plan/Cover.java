package dev.coglcd.plan;

/** Covers the changed bytes with writes, in the way that one controller family addresses RAM. */
interface Cover {
  /** Fills in a plan's windows and returns their time. */
  long cover(Plan plan);

  /** Returns the time of moving the start line. */
  long scrollNanos();

  /** Notes the addresses that a sent plan has left in force. */
  default void commit(Plan plan) {}

  /** Notes that no address is known to be in force. */
  default void forget() {}
}
