package dev.coglcd;

import dev.coglcd.bus.Bus;
import dev.coglcd.graphics.Bitmap;
import dev.coglcd.plan.Plan;
import dev.coglcd.plan.Planner;
import dev.coglcd.plan.RamShape;
import dev.coglcd.plan.Window;
import dev.coglcd.profile.ModuleProfile;

/** Carries out update plans on an ST75256. */
final class St75256Panel implements Panel {
  private final ModuleProfile module;
  private final boolean gray;
  private final boolean scrolls;
  private final St75256 chip;
  private final St75256Link link;
  private final RamShape shape;
  private final Planner planner;
  private final int lastPage;

  St75256Panel(ModuleProfile module, Bus bus, DisplayOptions options) {
    this.module = module;
    gray = options.gray();
    scrolls = options.experimentalScroll();
    chip = new St75256(module, bus);
    link = chip.link();
    shape = new RamShape(module.width(), module.height(), module.controller().lines(), gray);
    planner = Planner.forWindows(shape, chip.wire().cost(), module.topLine(), scrolls);
    lastPage =
        scrolls
            ? shape.pages() - 1
            : (module.topLine() + module.height() - 1) / shape.rowsPerPage();
  }

  @Override
  public Chip chip() {
    return chip;
  }

  @Override
  public Wire wire() {
    return chip.wire();
  }

  @Override
  public void start() {
    chip.initialise();
    if (gray) {
      chip.setGray(true);
    }
    if (scrolls) {
      chip.setScrollArea(0, St75256.LAST_LINE, St75256.LAST_LINE);
    }
    int columns = St75256.LAST_COLUMN + 1;
    chip.setIconRam(true);
    chip.setColumns(0, St75256.LAST_COLUMN);
    chip.writeRam(new byte[columns]);
    chip.setIconRam(false);
    chip.setPages(0, shape.pages() - 1);
    chip.writeRam(new byte[columns * shape.pages()]);
    planner.ramWasCleared();
  }

  @Override
  public void restoreSettings(int contrast, boolean scrambled) {
    link.forgetSet();
    chip.selectMaster(true);
    chip.startSupplies(contrast);
    if (scrambled) {
      chip.sendResetDefaults();
    }
  }

  @Override
  public void restoreLayout() {
    chip.selectMaster(true);
    chip.leaveSpecialAddressing();
    chip.sendLayout(gray);
    planner.forgetRam();
  }

  @Override
  public void update(Bitmap frame) {
    Plan plan = planner.plan(frame);
    if (plan.scrolls()) {
      link.queue(St75256Op.START_LINE);
      wire().data(Math.floorMod(plan.topLine() - module.topLine(), shape.lines()));
    }
    for (int i = 0; i < plan.windowCount(); i++) {
      write(plan.window(i), plan.ram());
    }
    wire().send();
    planner.commit();
  }

  private void write(Window window, byte[] ram) {
    Wire wire = wire();
    if (window.namesPages()) {
      // A write may stop short of the window's end, so one end serves windows of every height.
      link.queue(St75256Op.PAGE_WINDOW);
      wire.data(window.firstPage());
      wire.data(lastPage);
    }
    if (window.namesColumns()) {
      link.queue(St75256Op.COLUMN_WINDOW);
      wire.data(module.firstColumn() + window.left());
      wire.data(module.firstColumn() + window.right());
    }
    link.queue(St75256Op.WRITE_RAM);
    int from = window.firstPage() * module.width() + window.left();
    for (int left = window.length(); left > 0; left -= window.width()) {
      wire.data(ram, from, Math.min(left, window.width()));
      from += module.width();
    }
  }
}
