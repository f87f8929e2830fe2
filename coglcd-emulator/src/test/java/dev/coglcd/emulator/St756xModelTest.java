package dev.coglcd.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coglcd.bus.Transfer;
import dev.coglcd.profile.Modules;
import org.junit.jupiter.api.Test;

class St756xModelTest {
  private final Script chip = new Script(Modules.ST7565R_128X64);

  @Test
  void theGlassOfThe109StartsAtColumnOneAndLine32() {
    Script jlx = new Script(Modules.JLX12864G_109).send("b0 10 01:03");
    assertThat(jlx.column(0, 0, 4)).isEqualTo("##..");
    assertThat(jlx.send("40").column(0, 32, 4)).isEqualTo("##..");
  }

  @Test
  void segDirectionActsOnWritingAndComDirectionOnShowing() {
    chip.send("b0 10 00:01;a1");
    assertThat(chip.column(0, 0, 2)).isEqualTo("#.");
    assertThat(chip.send("10 04:02").column(127, 0, 2)).isEqualTo(".#");
    assertThat(chip.send("c0").column(0, 62, 2)).isEqualTo(".#");
  }

  @Test
  void offBeatsAllOnWhichBeatsInverse() {
    assertThat(chip.send("b0 10 00:01;a7").column(0, 0, 2)).isEqualTo(".#");
    assertThat(chip.send("a5").column(0, 0, 2)).isEqualTo("##");
    assertThat(chip.send("ae").column(0, 0, 2)).isEqualTo("..");
    assertThat(chip.codes()).containsExactly("asleep");
    assertThat(chip.send("a4 a6 af").column(0, 0, 2)).isEqualTo("#.");
  }

  @Test
  void theColumnStopsAtTheEndOfThePage() {
    chip.send("b0 18 02:01 02 04");
    assertThat(chip.module.snapshot().ram().get(131, 2)).isEqualTo(3);
    assertThat(chip.column(0, 0, 16)).doesNotContain("#");
    assertThat(chip.codes()).containsExactly("outside-ram");
  }

  @Test
  void theIconRowKeepsBitZeroAndHigherPagesAreDropped() {
    Snapshot after = chip.send("b8 10 00:ff fe").module.snapshot();
    assertThat(new int[] {after.ram().get(0, 64), after.ram().get(1, 64)}).containsExactly(3, 0);
    assertThat(after.isVisible(0, 64)).isFalse();
    assertThat(chip.codes()).isEmpty();
    assertThat(chip.send("b9:ff").codes()).containsExactly("outside-ram");
  }

  @Test
  void softResetKeepsWhatOnlyThePinClears() {
    chip.send("a1 a3 45 b0 10 04:01;e2");
    assertThat(chip.module.snapshot().registers())
        .containsEntry("column direction", "reversed")
        .containsEntry("bias", "1/7")
        .containsEntry("display", "on")
        .containsEntry("row direction", "normal")
        .containsEntry("start line", "0")
        .containsEntry("contrast", "32");
    assertThat(chip.read(Transfer.COMMAND, 1)).isEqualTo("40");
    assertThat(chip.reset().read(Transfer.COMMAND, 1)).isEqualTo("20");
    assertThat(chip.module.snapshot().ram().get(127, 0)).isEqualTo(3);
  }

  @Test
  void readsComeThroughALatch() {
    chip.send("b2 10 05:11 22 33;10 05");
    assertThat(chip.read(Transfer.DATA, 4)).isEqualTo("05 11 22 33");
  }

  @Test
  void readModifyWriteAdvancesOnlyOnWritesAndGoesBack() {
    chip.send("b0 10 05:11 22;10 05 e0");
    assertThat(chip.read(Transfer.DATA, 2)).endsWith("11");
    assertThat(chip.send(":01").read(Transfer.DATA, 2)).endsWith("22");
    assertThat(chip.send("ee").register("column")).isEqualTo("5");
    assertThat(chip.column(5, 0, 8)).isEqualTo("#.......");
    assertThat(chip.send("09 ee").register("column")).isEqualTo("9");
  }

  @Test
  void theByteAfterATwoByteCommandIsItsValueWhateverItLooksLike() {
    chip.send("81 ae f8 ae ad ae");
    assertThat(chip.register("display")).isEqualTo("on");
    assertThat(chip.module.snapshot().voltage())
        .isCloseTo(5 * 2.1 * (99 + 0x2e) / 162, within(1e-9));
    assertThat(new Script(Modules.ST7567_128X64).send("ad 03").codes())
        .containsExactly("undefined-command");
    assertThat(new Script(Modules.ST7567_128X64).send("81:1a").codes())
        .contains("missing-parameter");
  }

  @Test
  void contrastIsAWarningFromTenPercentAndAnErrorPastTwenty() {
    assertThat(chip.send("81 26").codes()).isEmpty();
    assertThat(chip.send("81 27").module.findings().get(0).severity())
        .isEqualTo(Finding.Severity.WARNING);
    assertThat(chip.send("81 33").module.findings().get(0).severity())
        .isEqualTo(Finding.Severity.WARNING);
    assertThat(chip.send("81 34").module.findings().get(0).severity())
        .isEqualTo(Finding.Severity.ERROR);
  }

  @Test
  void aScrollIsNoOffsetAndNeitherArePagesTurnedRoundTheRing() {
    assertThat(chip.send("b0 10 00:01 02;48 b0 10 00:04").codes()).isEmpty();
    StringBuilder trace = new StringBuilder("RESET\nC c8 40 24 81 1b 2f af\n");
    for (int page = 4; page < 12; page++) {
      trace.append("C b" + page % 8 + " 10 01\nD 0" + page % 8 + " 00".repeat(127) + "\n");
    }
    assertThat(Replays.of(trace.toString(), Modules.JLX12864G_109).findings()).isEmpty();
  }

  @Test
  void textInFrontOfTheFirstColumnIsAnOffsetButASpriteOffTheEdgeIsNot() {
    assertThat(new Script(Modules.JLX12864G_109).send("b0 17 0e:01 02 03 04 05").codes()).isEmpty();
    assertThat(new Script(Modules.JLX12864G_109).send("b0 10 00:01 02 03").codes())
        .containsExactly("column-offset");
  }
}
