package dev.coglcd;

import dev.coglcd.bus.Bus;
import dev.coglcd.graphics.Bitmap;
import dev.coglcd.plan.Plan;
import dev.coglcd.plan.Planner;
import dev.coglcd.plan.RamShape;
import dev.coglcd.plan.Window;
import dev.coglcd.profile.ModuleProfile;

/** Carries out update plans on an ST7565R or ST7567. */
final class St756xPanel implements Panel {
  private final ModuleProfile module;
  private final St756x chip;
  private final St756xLink link;
  private final Planner planner;

  St756xPanel(ModuleProfile module, Bus bus) {
    this.module = module;
    chip = new St756x(module, bus);
    link = chip.link();
    RamShape shape =
        new RamShape(module.width(), module.height(), module.controller().lines(), false);
    planner = Planner.forPages(shape, chip.wire().cost());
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
    byte[] blank = new byte[St756xLink.COLUMNS];
    for (int page = 0; page <= St756xLink.ICON_PAGE; page++) {
      link.moveTo(page, 0);
      link.write(blank, 0, blank.length);
    }
    wire().send();
    planner.ramWasCleared();
  }

  @Override
  public void restoreSettings(int contrast, boolean scrambled) {
    link.resynchronise();
    link.queue(St756xLink.NOP);
    chip.queueResetDefaults();
    chip.queueDrive(contrast);
    // Stepping the supplies up one by one would first switch two of them off.
    chip.setPower(true, true, true);
  }

  @Override
  public void restoreLayout() {
    link.queue(St756xLink.END_MODIFY);
    link.forgetAddress();
    chip.queueDirections();
    link.queue(St756xLink.START_LINE | module.topLine());
    planner.forgetRam();
  }

  @Override
  public void update(Bitmap frame) {
    Plan plan = planner.plan(frame);
    if (plan.scrolls()) {
      link.queue(St756xLink.START_LINE | ((module.topLine() + plan.topLine()) % module.duty()));
    }
    for (int i = 0; i < plan.windowCount(); i++) {
      Window run = plan.window(i);
      link.moveTo(run.firstPage(), module.firstColumn() + run.left());
      link.write(plan.ram(), run.firstPage() * module.width() + run.left(), run.length());
    }
    wire().send();
    planner.commit();
  }
}
