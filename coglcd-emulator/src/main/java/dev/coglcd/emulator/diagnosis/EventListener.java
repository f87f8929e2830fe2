package dev.coglcd.emulator.diagnosis;

import dev.coglcd.emulator.chip.ChipModel;

/** Follows an emulation event by event. */
public interface EventListener {
  /** An event is about to reach the chip. */
  default void before(Event event) {}

  /** An event has reached the chip. The value is the byte written or read. */
  default void after(Event event, int value, ChipModel.Role role) {}

  /** Returns a listener that tells this one and then another. */
  default EventListener and(EventListener other) {
    EventListener first = this;
    return new EventListener() {
      @Override
      public void before(Event event) {
        first.before(event);
        other.before(event);
      }

      @Override
      public void after(Event event, int value, ChipModel.Role role) {
        first.after(event, value, role);
        other.after(event, value, role);
      }
    };
  }
}
