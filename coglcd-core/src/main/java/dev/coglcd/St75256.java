package dev.coglcd;

import dev.coglcd.bus.Bus;
import dev.coglcd.bus.BusKind;
import dev.coglcd.profile.Controller;
import dev.coglcd.profile.ModuleProfile;
import java.util.function.IntUnaryOperator;

/**
 * Every command of the ST75256; the right command set is selected for each. Voltages, gray levels
 * and temperature are under {@link #drive}, the one-time memory and the ID under {@link #otp}. See
 * {@link Chip} for what all calls have in common.
 *
 * <p>RAM can be read on a parallel bus and on I2C. The datasheet leaves the framing of I2C reads
 * open: here a control byte is written first, which has not been confirmed on hardware.
 */
public final class St75256 implements Chip {
  static final int LAST_LINE = 161;
  static final int LAST_COLUMN = 255;

  private static final int LAST_MONO_PAGE = 20;
  private static final int LAST_GRAY_PAGE = 40;
  private static final int LARGEST_RAM = (LAST_GRAY_PAGE + 1) * (LAST_COLUMN + 1);
  private static final int MODE_MONO = 0x10;
  private static final int MODE_GRAY = 0x11;
  private static final int MAKERS_INVERSION_LINES = 17;
  private static final long WAKE_MICROS = 50_000;

  private final ModuleProfile module;
  private final Wire wire;
  private final St75256Link link;
  private final St75256Drive drive;
  private final St75256Otp otp;
  private int lastPage = LAST_GRAY_PAGE;

  /**
   * The status register.
   *
   * @param bits the byte as read
   */
  public record Status(int bits) {
    /** Returns the scroll mode: 0 centre, 1 top, 2 bottom, 3 whole. */
    public int scrollMode() {
      return bits >> 6;
    }

    /** Tells whether read-modify-write is on. */
    public boolean modifying() {
      return (bits & 0x20) != 0;
    }

    /** Tells whether the page advances before the column. */
    public boolean pageFirst() {
      return (bits & 0x10) != 0;
    }

    /** Tells whether the display is on. */
    public boolean displayOn() {
      return (bits & 0x08) != 0;
    }

    /** Tells whether the one-time memory is being accessed. */
    public boolean otpAccess() {
      return (bits & 0x04) != 0;
    }

    /** Tells whether the picture is inverted. */
    public boolean inverse() {
      return (bits & 0x02) == 0;
    }

    /** Tells whether partial display is on. */
    public boolean partial() {
      return (bits & 0x01) != 0;
    }
  }

  /** Creates the commands for a module. Nothing is sent, and the bus stays yours to close. */
  public St75256(ModuleProfile module, Bus bus) {
    if (module.controller() != Controller.ST75256) {
      throw new IllegalArgumentException(
          module.id() + " has an " + module.controller() + ": use St756x");
    }
    this.module = module;
    wire = new Wire(bus);
    link = new St75256Link(wire);
    drive = new St75256Drive(module, link);
    otp = new St75256Otp(link);
  }

  /** Returns the commands for voltages, gray levels, frame rate and temperature. */
  public St75256Drive drive() {
    return drive;
  }

  /** Returns the commands for the one-time-programmable memory and the ID. */
  public St75256Otp otp() {
    return otp;
  }

  @Override
  public void initialise() {
    link.forgetSet();
    boolean wasReset = wire.reset(module.resetMillis());
    if (wasReset) {
      drive.noteReset();
    } else {
      selectMaster(true);
    }
    setDisplayOn(false);
    startSupplies(module.contrast());
    if (!wasReset) {
      sendResetDefaults();
      setInverse(false);
      leaveSpecialAddressing();
    }
    sendLayout(false);
  }

  @Override
  public void setDisplayOn(boolean on) {
    link.send(on ? St75256Op.DISPLAY_ON : St75256Op.DISPLAY_OFF);
  }

  @Override
  public void setInverse(boolean inverse) {
    link.send(inverse ? St75256Op.INVERSE : St75256Op.NOT_INVERSE);
  }

  /** Sets Vop, 85 to 360: V0 is 3.6 V plus 0.04 V for each step. */
  @Override
  public void setContrast(int vop) {
    drive.setVop(vop);
  }

  @Override
  public void sleep() {
    setDisplayOn(false);
    setSleep(true);
  }

  @Override
  public void wake() {
    setSleep(false);
    wire.pause(WAKE_MICROS);
    setDisplayOn(true);
  }

  @Override
  public void nop() {
    link.send(St75256Op.NOP);
  }

  /** Stops or starts converter, oscillator and scan, with no wait. */
  public void setSleep(boolean asleep) {
    link.send(asleep ? St75256Op.SLEEP_IN : St75256Op.SLEEP_OUT);
  }

  /** Switches the oscillator. Leaving sleep starts it too. */
  public void setOscillator(boolean on) {
    link.send(on ? St75256Op.OSCILLATOR_ON : St75256Op.OSCILLATOR_OFF);
  }

  /** Forces every dot dark or blank, in mono only, until {@link #showRam}. */
  public void forceAllPixels(boolean dark) {
    link.send(dark ? St75256Op.ALL_PIXELS_ON : St75256Op.ALL_PIXELS_OFF);
  }

  /**
   * Ends {@link #forceAllPixels} and partial display, in a way that suits every reading of the
   * datasheet.
   */
  public void showRam() {
    forceAllPixels(false);
    beginPartial(0, module.duty() - 1);
    endPartial();
  }

  /**
   * Sets the scan. Another duty needs another Vop, and moves the picture on most modules.
   *
   * @param halfClock whether the clock is divided by two
   * @param duty the lines scanned, 2 to 162
   * @param inversionLines the lines after which the polarity flips, 2 to 32, or 0 for once a frame
   * @param restartEachFrame the FI bit, which ties line inversion to the frame
   */
  public void setDisplayControl(
      boolean halfClock, int duty, int inversionLines, boolean restartEachFrame) {
    int lines = inversionLines == 0 ? 0 : Range.check("the inversion", inversionLines, 2, 32) - 1;
    link.send(
        St75256Op.DISPLAY_CONTROL,
        halfClock ? 0x04 : 0,
        Range.check("the duty", duty, 2, LAST_LINE + 1) - 1,
        ((lines & 0x10) << 1) | (restartEachFrame ? 0x10 : 0) | (lines & 0x0f));
  }

  /** Chooses four levels or two. Redraw afterwards. */
  public void setGray(boolean gray) {
    link.send(St75256Op.DISPLAY_MODE, gray ? MODE_GRAY : MODE_MONO);
    lastPage = gray ? LAST_GRAY_PAGE : LAST_MONO_PAGE;
  }

  /**
   * Chooses which end of later bytes is the top of the page. After a reset it is the highest bit.
   */
  public void setLsbOnTop(boolean lsbOnTop) {
    link.send(lsbOnTop ? St75256Op.LSB_ON_TOP : St75256Op.MSB_ON_TOP);
  }

  /** Sets how addresses run (MX, MY, MV). Redraw afterwards. */
  public void setScan(boolean columnsReversed, boolean pagesReversed, boolean pageFirst) {
    link.send(
        St75256Op.SCAN_DIRECTION,
        (pageFirst ? 4 : 0) | (columnsReversed ? 2 : 0) | (pagesReversed ? 1 : 0));
  }

  /** Sets the window's pages, both included: up to 20 in mono and 40 in gray. */
  public void setPages(int first, int last) {
    link.send(
        St75256Op.PAGE_WINDOW,
        Range.check("the first page", first, 0, lastPage),
        Range.check("the last page", last, first, lastPage));
  }

  /** Sets the window's columns, both included: up to 255. */
  public void setColumns(int first, int last) {
    link.send(
        St75256Op.COLUMN_WINDOW,
        Range.check("the first column", first, 0, LAST_COLUMN),
        Range.check("the last column", last, first, LAST_COLUMN));
  }

  /** Writes bytes from the start of the window. */
  public void writeRam(byte... bytes) {
    link.queue(St75256Op.WRITE_RAM);
    wire.data(bytes, 0, bytes.length);
    wire.send();
  }

  /** Reads bytes from the start of the window. The dummy read is done here. */
  public byte[] readRam(int count) {
    checkRamRead(count);
    link.queue(St75256Op.READ_RAM);
    return wire.readRam(count);
  }

  /** Replaces so many bytes from the start of the window by a function of each, 0 to 255. */
  public void modifyRam(int count, IntUnaryOperator change) {
    checkRamRead(count);
    link.queue(St75256Op.BEGIN_MODIFY);
    try {
      for (int i = 0; i < count; i++) {
        wire.data(change.applyAsInt(wire.readRam(1)[0] & 0xff));
      }
    } finally {
      link.send(St75256Op.END_MODIFY);
    }
  }

  /** Directs RAM access to the icon row, or back. Use only black or blank there. */
  public void setIconRam(boolean on) {
    link.send(on ? St75256Op.ICON_RAM_ON : St75256Op.ICON_RAM_OFF);
  }

  /** Shows only the lines from first to last, 0 to 161. If last is lower, the range wraps round. */
  public void beginPartial(int firstLine, int lastLine) {
    link.send(
        St75256Op.PARTIAL_IN,
        Range.check("the first line", firstLine, 0, LAST_LINE),
        Range.check("the last line", lastLine, 0, LAST_LINE));
  }

  /** Shows all lines again. */
  public void endPartial() {
    link.send(St75256Op.PARTIAL_OUT);
  }

  /**
   * Sets the part that {@link #setStartLine} scrolls. The mode (centre, top, bottom or whole)
   * follows from the fixed parts. Scrolling has not been confirmed on hardware.
   *
   * @param topLine the first RAM line of the ring, which is the number of fixed lines on top
   * @param bottomLine the last RAM line of the ring; 161 for no fixed part at the bottom
   * @param lastScrollingLine the last screen line that scrolls; 161 if {@code bottomLine} is
   */
  public void setScrollArea(int topLine, int bottomLine, int lastScrollingLine) {
    boolean noBottom = bottomLine == LAST_LINE;
    link.send(
        St75256Op.SCROLL_AREA,
        Range.check("the top line", topLine, 0, LAST_LINE - 1),
        Range.check("the bottom line", bottomLine, topLine + 1, LAST_LINE),
        Range.check(
            "the last scrolling line",
            lastScrollingLine,
            noBottom ? LAST_LINE : topLine,
            bottomLine),
        (noBottom ? 2 : 0) | (topLine == 0 ? 1 : 0));
  }

  /** Sets the RAM line, 0 to 161, that is shown first in the scroll area. */
  public void setStartLine(int line) {
    link.send(St75256Op.START_LINE, Range.check("the start line", line, 0, LAST_LINE));
  }

  /** Addresses the following commands to the master or the slave of two chips. */
  public void selectMaster(boolean master) {
    link.send(master ? St75256Op.MASTER : St75256Op.SLAVE);
    drive.noteMaster(master);
  }

  /** Reads the status register, on any bus that can read. */
  public Status readStatus() {
    return new Status(link.readStatus());
  }

  Wire wire() {
    return wire;
  }

  St75256Link link() {
    return link;
  }

  /** Leaves sleep and sends the drive values that the maker tuned together. */
  void startSupplies(int vop) {
    setSleep(false);
    wire.pause(WAKE_MICROS);
    otp.setAutoRead(false);
    drive.sendProfile();
    setDisplayControl(false, module.duty(), MAKERS_INVERSION_LINES, false);
    drive.setVop(vop);
    drive.setPower(true, true, true);
  }

  /** Sends what only the reset pin would otherwise restore. */
  void sendResetDefaults() {
    otp.leave();
    drive.sendResetDefaults();
    nop();
    setOscillator(true);
    showRam();
  }

  void leaveSpecialAddressing() {
    link.send(St75256Op.END_MODIFY);
    setIconRam(false);
    setScrollArea(0, LAST_LINE, LAST_LINE);
    setStartLine(0);
  }

  void sendLayout(boolean gray) {
    setGray(gray);
    setScan(module.flipX(), false, false);
    setLsbOnTop(true);
  }

  private void checkRamRead(int count) {
    wire.requireRead("RAM", wire.bus().kind() != BusKind.SPI);
    Range.check("the number of bytes", count, 1, LARGEST_RAM);
  }
}
