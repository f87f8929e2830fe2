package dev.coglcd.emulator.diagnosis;

import dev.coglcd.emulator.chip.ChipModel;
import dev.coglcd.emulator.report.Log;
import dev.coglcd.emulator.report.Problem;
import dev.coglcd.emulator.wire.Receiver;
import dev.coglcd.profile.ModuleProfile;
import java.util.ArrayList;
import java.util.List;

/** A module that receives traffic. */
public final class Emulation implements Receiver {
  private final Log log = new Log();
  private final ChipModel chip;

  /** Powers a module up. */
  public Emulation(ModuleProfile profile, long seed) {
    chip = ChipModel.of(profile, log, seed);
  }

  /** Returns the log, whose stamp the source of the traffic keeps up to date. */
  public Log log() {
    return log;
  }

  /** Returns the chip. */
  public ChipModel chip() {
    return chip;
  }

  @Override
  public void write(boolean data, int value) {
    log.advance();
    chip.write(data, value);
  }

  @Override
  public int read(boolean data) {
    log.advance();
    return chip.read(data);
  }

  @Override
  public void reset() {
    log.advance();
    chip.reset();
  }

  @Override
  public void endFrame() {
    log.advance();
    chip.ram().endFrame();
  }

  @Override
  public boolean answersOnSpi() {
    return chip.answersOnSpi();
  }

  /** Returns what is wrong. */
  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>(log.problems());
    problems.addAll(chip.openProblems());
    return problems;
  }
}
