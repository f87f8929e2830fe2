package dev.coglcd.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.coglcd.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModulesTest {
  @TempDir Path folder;

  private ModuleProfile load(String text) throws IOException {
    return Modules.load(Files.writeString(folder.resolve("mine.profile"), text));
  }

  @ParameterizedTest
  @CsvSource({
    "jlx12864g-109,8.17,32",
    "jlx12864g-906,7.64,32",
    "st7565r-128x64,8.10,0",
    "st7567-128x64,8.10,0",
    "jlx256128g-257,15.36,0",
    "jlx256128g-92002,16.00,32",
    "jlx25696g-966,14.24,64",
    "jlx19296g,13.12,64",
    "jlx25664g,9.12,0",
    "jlx172104g,14.16,0",
    "jlx240160g,14.80,0",
    "jlx256160g,17.36,0"
  })
  void builtInProfilesGiveThePublishedVoltagesAndTopLines(String id, double volts, int topLine) {
    assertThat(Modules.named(id).voltage()).isCloseTo(volts, within(0.006));
    assertThat(Modules.named(id).topLine()).isEqualTo(topLine);
  }

  @Test
  void idsIgnoreCaseAndTheMakersSuffixButNotAnotherNumber() {
    assertThat(Modules.resolve("JLX25696G-966-PN")).isSameAs(Modules.JLX25696G_966);
    assertThatThrownBy(() -> Modules.resolve("jlx25696g-967"))
        .hasMessageContainingAll("unknown module", "jlx25696g-966");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "GBK"})
  void aFileExtendsAProfileHoweverItWasSaved(String charset) throws IOException {
    String text =
        "# 我的屏\r\nExtends ＝ JLX12864G-906\r\n\r\nfirst_column\t= 0 # 偏移\r\ncontrast = \"8,0 V\"";
    ModuleProfile mine =
        Modules.load(Files.write(folder.resolve("mine.txt"), text.getBytes(charset)));
    assertThat(List.of(mine.id(), mine.firstColumn(), mine.topLine(), mine.contrast()))
        .containsExactly("mine", 0, 32, 38);
  }

  @Test
  void aProfileMayRaiseTheLimitAsFarAsTheChips() throws IOException {
    String base = "extends = jlx256128g-92002\n";
    assertThatThrownBy(() -> load(base + "contrast = 311"))
        .hasMessageContainingAll("line 2", "85 to 310", "16.0 V");
    assertThat(load(base + "contrast = 360\nvoltage-limit = 18").voltage())
        .isCloseTo(18, within(0.001));
    assertThatThrownBy(() -> load(base + "voltage-limit = 18.5"))
        .hasMessageContaining("at most the ST75256's own 18.0 V");
  }

  @Test
  void anAutomaticTopLineFollowsTheDuty() throws IOException {
    assertThat(load("extends = jlx25696g-966\nduty = 128").topLine()).isEqualTo(32);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "extends = jlx19296g;widht = 5 | line 2: 'widht' is not a setting",
        "extends = jlx12864g-109;first-column = 5 | first-column must be from 0 to 4",
        "extends = jlx12864g-109;duty = 32 | not a setting of an ST7565R",
        "extends = jlx19296g;width = 5;width = 6 | already set",
        "extends = mine.profile | in a circle",
        "controller = st7567 | does not set 'width'",
        "just words | expected 'key = value'"
      })
  void aMistakeIsNamed(String lines, String message) {
    assertThatThrownBy(() -> load(lines.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
