package dev.coglcd.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coglcd.bus.Transfer;
import dev.coglcd.graphics.Bitmap;
import dev.coglcd.profile.Modules;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class St75256ModelTest {
  private final Script chip = new Script(Modules.JLX256160G);

  @Test
  void theFormatActsOnWritingAndMovesWholePairsInGray() {
    chip.send("5c:03;08 15:01 01;5c:03");
    assertThat(chip.column(0, 0, 8) + chip.column(1, 0, 8)).isEqualTo("##......" + "......##");
    chip.send("f0:11;5c:1b;0c 15:00 00;5c:1b");
    assertThat(chip.column(0, 0, 4) + chip.column(1, 0, 4)).isEqualTo("#+-." + ".-+#");
    assertThat(chip.send("a7").column(0, 0, 4)).isEqualTo(".-+#");
  }

  @Test
  void theWindowWrapsAndEachWriteCommandStartsAtItsCorner() {
    chip.send("15:02 03;75:00 01;5c:ff 02 04 08 01");
    assertThat(chip.column(2, 0, 16) + chip.column(3, 0, 16))
        .isEqualTo("#.........#....." + ".#.........#....");
    chip.send("bc:04;5c:80 80");
    assertThat(chip.column(2, 0, 16)).isEqualTo(".......#.......#");
  }

  @Test
  void reversedScanCountsFromTheEndOfTheRam() {
    chip.send("bc:03;15:00 00;75:01 01;5c:01");
    assertThat(chip.column(255, 152, 8)).isEqualTo("#.......");
  }

  @Test
  void theDutyMovesTheLinesThatAGlassShows() {
    Script jlx = new Script(Modules.JLX25696G_966).send("75:08 08;5c:01");
    assertThat(jlx.column(0, 0, 2)).isEqualTo("#.");
    assertThat(jlx.send("ca:00 7f 20").column(0, 32, 2)).isEqualTo("#.");
    assertThat(jlx.module.snapshot().isVisible(0, 31)).isFalse();
    assertThat(jlx.module.snapshot().isVisible(0, 32)).isTrue();
  }

  @Test
  void scrollingTurnsARingOf162LinesOrOfTheScrollArea() {
    assertThat(chip.send("5c:01;ab:a0").column(0, 0, 4)).isEqualTo("..#.");
    chip.send("75:01 01;5c:02;aa:08 0f 0f 00;ab:09");
    assertThat(chip.column(0, 0, 16)).isEqualTo("#.......#.......");
    assertThat(chip.send("ab:0a").column(0, 8, 8)).isEqualTo(".......#");
    assertThat(chip.codes()).isEmpty();
  }

  @Test
  void partialDisplayHidesLinesAndEndsForcedPixels() {
    assertThat(chip.send("5c:ff;22").column(0, 0, 8)).isEqualTo("........");
    assertThat(chip.send("a8:02 04").column(0, 0, 8)).isEqualTo("..###...");
    assertThat(chip.send("a8:05 01").column(0, 0, 8)).isEqualTo("##...###");
    assertThat(chip.send("a9 23").column(1, 0, 8)).isEqualTo("########");
  }

  @Test
  void statusAndVopCanBeRead() {
    assertThat(chip.read(Transfer.COMMAND, 1)).isEqualTo("ca");
    assertThat(chip.send("7c").read(Transfer.COMMAND, 1)).isEqualTo("18");
    assertThat(chip.send("7d").read(Transfer.COMMAND, 1)).isEqualTo("05");
    assertThat(chip.send("25 a7 a8:00 01").read(Transfer.COMMAND, 1)).isEqualTo("c9");
    assertThat(chip.reset().read(Transfer.COMMAND, 1)).isEqualTo("c2");
  }

  @Test
  void ramIsReadAfterADummyAndModifiedInPlace() {
    assertThat(chip.send("5c:11 22;5d").read(Transfer.DATA, 3)).endsWith("11 22");
    assertThat(chip.send("e0").read(Transfer.DATA, 2)).endsWith("11");
    assertThat(chip.send(":01").read(Transfer.DATA, 2)).endsWith("22");
    assertThat(chip.send("ee").column(0, 0, 8)).isEqualTo("#.......");
    assertThat(chip.codes()).isEmpty();
  }

  @Test
  void theIconRowIsApartFromThePicture() {
    Bitmap ram = chip.send("77 5c:ff 00;76").module.snapshot().ram();
    assertThat(new int[] {ram.get(0, 162), ram.get(1, 162), ram.get(0, 0)})
        .containsExactly(3, 0, 0);
  }

  @Test
  void miscountedParametersAreFoldedWarnings() {
    chip.send("bc:00 a6;bc:00 a6 0c;31 20 30");
    assertThat(chip.module.findings()).noneMatch(Finding::isError);
    assertThat(chip.module.findings().get(0).count()).isEqualTo(2);
    assertThat(chip.codes()).startsWith("surplus-parameter", "missing-parameter");
  }

  @Test
  void aCommandInTheWrongSetIsAnErrorUntilItIsSentAgain() {
    assertThat(Replays.firstError(chip.send("31 20:0b;30").module.findings()))
        .isEqualTo("wrong-command-set");
    assertThat(Replays.firstError(chip.send("20:0b").module.findings())).isEqualTo("none");
  }

  @Test
  void voltageIsJudgedOnWholeValuesAndOnSteps() {
    // Half-way from 344 to 319 the register holds 383.
    assertThat(chip.send("81:3f 04").codes()).isEmpty();
    assertThat(chip.send("81:28 05").codes()).isEmpty();
    assertThat(chip.send("d6 d7").codes()).containsExactly("voltage-over-limit");
  }

  @Test
  void dataPastTheLastPageIsDroppedAndAnExternalSupplyLeavesTheGlassBlank() {
    assertThat(chip.send("75:15 15;5c:00").codes()).containsExactly("outside-ram");
    assertThat(chip.send("31 41").codes()).startsWith("power-off");
  }

  @Test
  void aPictureInTheOtherFormatIsABitOrderWarning() {
    String card = HexFormat.ofDelimiter(" ").formatHex(Cards.card(256, 160, false).bytes());
    assertThat(chip.send("75:00 13;5c:" + card).codes()).isEmpty();
    assertThat(chip.send("08 5c:" + card).codes()).containsExactly("bit-order");
    assertThat(chip.module.findings().get(0).fix()).contains("0C");
  }

  @Test
  void textInAPageAboveTheGlassIsAnOffset() {
    assertThat(new Script(Modules.JLX25696G_966).send("75:00 01;5c:01 02").codes())
        .containsExactly("row-offset");
  }
}
