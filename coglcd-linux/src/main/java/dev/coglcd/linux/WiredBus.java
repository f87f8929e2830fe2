package dev.coglcd.linux;

import dev.coglcd.bus.Bus;
import dev.coglcd.bus.BusCost;
import dev.coglcd.bus.BusKind;
import dev.coglcd.bus.Transfer;
import java.util.List;
import java.util.Map;

/** What the three Linux buses share: the control pins, and a close that changes no pin. */
abstract class WiredBus implements Bus {
  private static final List<Pin> CONTROL_PINS =
      List.of(Pin.E, Pin.RW, Pin.A0, Pin.CS, Pin.RESET, Pin.WR, Pin.RD, Pin.BACKLIGHT);

  /** E and R/W rest low. Reset must be high from the start, or opening would wipe the picture. */
  private static final int IDLE_LEVELS = 0b11111100;

  final PinGroup control;
  final int a0;
  final int chipSelect;
  private final BusKind kind;
  private final BusCost cost;
  private final Resources resources;

  WiredBus(BusKind kind, BusCost cost, Map<Pin, LineFinder.Line> lines, Resources resources) {
    this.kind = kind;
    this.cost = cost;
    this.resources = resources;
    control = new PinGroup(CONTROL_PINS, IDLE_LEVELS, lines, resources);
    a0 = control.bit(Pin.A0);
    chipSelect = control.bit(Pin.CS);
  }

  @Override
  public final BusKind kind() {
    return kind;
  }

  @Override
  public final BusCost cost() {
    return cost;
  }

  @Override
  public final boolean hasResetPin() {
    return control.bit(Pin.RESET) != 0;
  }

  @Override
  public final void pulseReset(long micros) {
    int reset = wired(Pin.RESET);
    control.set(reset, 0);
    delay(micros);
    control.set(reset, reset);
  }

  @Override
  public final boolean hasBacklightPin() {
    return control.bit(Pin.BACKLIGHT) != 0;
  }

  @Override
  public final void setBacklight(boolean on) {
    control.set(wired(Pin.BACKLIGHT), on ? -1 : 0);
  }

  @Override
  public final void close() {
    resources.close();
  }

  final int a0For(Transfer transfer) {
    return transfer == Transfer.DATA ? a0 : 0;
  }

  final int wired(Pin pin) {
    int bit = control.bit(pin);
    if (bit == 0) {
      throw new UnsupportedOperationException("the wiring has no " + pin.id() + " pin");
    }
    return bit;
  }
}
