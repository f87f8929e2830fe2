package dev.coglcd;

import dev.coglcd.bus.Bus;
import dev.coglcd.profile.Controller;
import dev.coglcd.profile.ModuleProfile;
import java.util.function.IntUnaryOperator;

/**
 * Every command of the ST7565R and the ST7567. See {@link Chip} for what all calls have in common.
 * Reads need a parallel bus.
 */
public final class St756x implements Chip {
  private static final long POWER_STEP_MICROS = 5_000;
  private static final long WAKE_MICROS = 100_000;

  private final ModuleProfile module;
  private final Wire wire;
  private final St756xLink link;

  /** What the ST7565R's static indicator does. */
  public enum Indicator {
    /** Off. */
    OFF(0),
    /** Blinks about once a second. */
    SLOW_BLINK(1),
    /** Blinks about twice a second. */
    FAST_BLINK(2),
    /** Steadily on. */
    ON(3);

    private final int code;

    Indicator(int code) {
      this.code = code;
    }
  }

  /**
   * The status register.
   *
   * @param bits the byte as read
   */
  public record Status(int bits) {
    /** Tells whether the chip is busy. The ST7567 never is. */
    public boolean busy() {
      return (bits & 0x80) != 0;
    }

    /** Tells whether the columns are reversed. Some compatible chips report the opposite. */
    public boolean columnsReversed() {
      return (bits & 0x40) != 0;
    }

    /** Tells whether the display is on. */
    public boolean displayOn() {
      return (bits & 0x20) == 0;
    }

    /** Tells whether a reset is under way. */
    public boolean resetting() {
      return (bits & 0x10) != 0;
    }
  }

  /** Creates the commands for a module. Nothing is sent, and the bus stays yours to close. */
  public St756x(ModuleProfile module, Bus bus) {
    if (module.controller() == Controller.ST75256) {
      throw new IllegalArgumentException(module.id() + " has an ST75256: use St75256");
    }
    module.requireBus(bus.kind());
    this.module = module;
    wire = new Wire(bus);
    link = new St756xLink(module, wire);
  }

  @Override
  public void initialise() {
    if (!wire.reset(module.resetMillis())) {
      link.resynchronise();
      link.queue(St756xLink.DISPLAY_OFF);
      link.queue(St756xLink.POWER);
      link.queue(St756xLink.SOFT_RESET);
      wire.pause(module.resetMillis() * 1000L);
      queueResetDefaults();
      link.queue(St756xLink.NOT_INVERSE);
    }
    link.noteReset();
    queueDirections();
    link.queue(St756xLink.START_LINE | module.topLine());
    queueDrive(module.contrast());
    setPower(true, false, false);
    wire.pause(POWER_STEP_MICROS);
    setPower(true, true, false);
    wire.pause(POWER_STEP_MICROS);
    setPower(true, true, true);
    wire.pause(POWER_STEP_MICROS);
  }

  @Override
  public void setDisplayOn(boolean on) {
    send(St756xLink.DISPLAY_OFF, on);
  }

  @Override
  public void setInverse(boolean inverse) {
    send(St756xLink.NOT_INVERSE, inverse);
  }

  /** Sets the electronic volume, 0 to 63. */
  @Override
  public void setContrast(int volume) {
    link.setVoltage(link.ratio(), Range.check("the contrast", volume, 0, 63));
    wire.send();
  }

  @Override
  public void sleep() {
    link.queue(St756xLink.DISPLAY_OFF);
    setAllPointsOn(true);
  }

  @Override
  public void wake() {
    setAllPointsOn(false);
    wire.pause(WAKE_MICROS);
    setDisplayOn(true);
  }

  @Override
  public void nop() {
    send(St756xLink.NOP);
  }

  /** Sets the regulation ratio: 0 to 7 for 3.0 to 6.5. */
  public void setRatio(int ratio) {
    link.setVoltage(Range.check("the ratio", ratio, 0, 7), link.volume());
    wire.send();
  }

  /** Sets the RAM line, 0 to 63, that the scan starts with. */
  public void setStartLine(int line) {
    send(St756xLink.START_LINE | Range.check("the start line", line, 0, 63));
  }

  /** Sets the page, 0 to 7, or 8 for the icon row. */
  public void setPage(int page) {
    send(St756xLink.PAGE | Range.check("the page", page, 0, St756xLink.ICON_PAGE));
  }

  /** Sets the column, 0 to 131. */
  public void setColumn(int column) {
    Range.check("the column", column, 0, St756xLink.COLUMNS - 1);
    link.queue(St756xLink.COLUMN_HIGH | (column >> 4));
    send(St756xLink.COLUMN_LOW | (column & 15));
  }

  /** Writes up to 132 bytes to the current page. What happens past column 131 is undefined. */
  public void writeRam(byte... bytes) {
    link.forgetAddress();
    link.write(bytes, 0, Range.check("the number of bytes", bytes.length, 0, St756xLink.COLUMNS));
    wire.send();
  }

  /**
   * Reads up to 132 bytes from the address just set. The dummy read is done here, so the column
   * ends one further than the count.
   */
  public byte[] readRam(int count) {
    wire.requireRead("RAM", wire.bus().kind().isParallel());
    link.forgetAddress();
    return wire.readRam(Range.check("the number of bytes", count, 1, St756xLink.COLUMNS));
  }

  /** Reads the status register. */
  public Status readStatus() {
    wire.requireRead("the status", wire.bus().kind().isParallel());
    return new Status(wire.readStatus());
  }

  /** Enters read-modify-write: until {@link #endModify}, reads leave the column where it is. */
  public void beginModify() {
    send(St756xLink.BEGIN_MODIFY);
  }

  /** Leaves read-modify-write, and returns to the column at which it began. */
  public void endModify() {
    send(St756xLink.END_MODIFY);
  }

  /** Replaces so many bytes from the current address by a function of each, 0 to 255. */
  public void modifyRam(int count, IntUnaryOperator change) {
    wire.requireRead("RAM", wire.bus().kind().isParallel());
    Range.check("the number of bytes", count, 1, St756xLink.COLUMNS);
    beginModify();
    try {
      for (int i = 0; i < count; i++) {
        writeRam((byte) change.applyAsInt(readRam(1)[0] & 0xff));
      }
    } finally {
      endModify();
    }
  }

  /** Reverses the column addresses (ADC, MX). Only later writes are affected. */
  public void setColumnsReversed(boolean reversed) {
    send(St756xLink.SEG_NORMAL, reversed);
  }

  /** Reverses the order in which the rows are scanned (COM, MY). */
  public void setRowsReversed(boolean reversed) {
    send(reversed ? St756xLink.COM_REVERSED : St756xLink.COM_NORMAL);
  }

  /** Makes every dot dark, without changing RAM. With the display off, this is power save. */
  public void setAllPointsOn(boolean on) {
    send(St756xLink.ALL_POINTS_OFF, on);
  }

  /** Sets the bias by its denominator: 7 or 9. */
  public void setBias(int denominator) {
    if (denominator != 7 && denominator != 9) {
      throw new IllegalArgumentException("the bias must be 7 or 9, not " + denominator);
    }
    send(St756xLink.BIAS_NINTH, denominator == 7);
  }

  /** Switches the three supply circuits. A module without outside supplies needs all of them. */
  public void setPower(boolean booster, boolean regulator, boolean follower) {
    send(St756xLink.POWER | (booster ? 4 : 0) | (regulator ? 2 : 0) | (follower ? 1 : 0));
  }

  /**
   * Sets the booster's factor: 4 to 6, and on the ST7565R also 2 or 3, which its wiring selects.
   */
  public void setBooster(int factor) {
    boolean st7565r = module.controller() == Controller.ST7565R;
    Range.check("the booster's factor", factor, st7565r ? 2 : 4, 6);
    link.queue(St756xLink.BOOSTER);
    send(factor == 6 && st7565r ? 3 : Math.max(0, factor - 4));
  }

  /** Sets the static indicator, which drives pins of its own. The ST7567 has none. */
  public void setIndicator(Indicator mode) {
    if (module.controller() != Controller.ST7565R) {
      throw new UnsupportedOperationException("the ST7567 has no static indicator");
    }
    if (mode == Indicator.OFF) {
      // The datasheet gives "off" both with and without a second byte. Zero suits either reading,
      // but may clear the low half of the column.
      link.queue(St756xLink.INDICATOR_OFF);
    } else {
      link.queue(St756xLink.INDICATOR_ON);
    }
    send(mode.code);
  }

  /**
   * Resets addresses, start line, row order, ratio and volume. It does not replace the reset pin.
   */
  public void softReset() {
    link.checkResetVoltage();
    send(St756xLink.SOFT_RESET);
    link.noteReset();
  }

  /** Enters the maker's undocumented test mode. {@link #nop} leaves it. */
  public void enterTestMode() {
    send(St756xLink.TEST);
  }

  Wire wire() {
    return wire;
  }

  St756xLink link() {
    return link;
  }

  void queueDirections() {
    link.queue(St756xLink.SEG_NORMAL, module.flipX());
    link.queue(module.flipY() ? St756xLink.COM_NORMAL : St756xLink.COM_REVERSED);
  }

  void queueDrive(int contrast) {
    link.queue(St756xLink.BIAS_NINTH, module.bias() == 7);
    link.setVoltage(module.ratio(), contrast);
  }

  /** Queues what only the reset pin would otherwise restore. */
  void queueResetDefaults() {
    link.queue(St756xLink.ALL_POINTS_OFF);
    link.queue(St756xLink.BOOSTER);
    link.queue(0);
  }

  private void send(int commandForFalse, boolean flag) {
    send(commandForFalse | (flag ? 1 : 0));
  }

  private void send(int command) {
    link.forgetAddress();
    link.queue(command);
    wire.send();
  }
}
