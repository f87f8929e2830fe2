package dev.coglcd.cli;

import dev.coglcd.assets.font.FontFiles;
import dev.coglcd.internal.TextDecoding;
import dev.coglcd.text.Font;
import dev.coglcd.text.Fonts;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code text} and {@code console} share: the font and the input's encoding. */
final class TextOptions {
  @Option(
      names = {"-s", "--size"},
      paramLabel = "DOTS",
      description =
          "8 (no Chinese), 12, 16, 24 or 32; any height for a TTF or OTF font. Default: 16 for"
              + " text, 12 for console.")
  @Nullable Integer size;

  @Option(
      names = "--font",
      paramLabel = "FILE",
      description =
          "A BDF, TTF, OTF or HZK16 file, or a bundled font: 5x8, 8x8, 8x16, 12, 16, 24, 32."
              + " Repeat it for a fallback chain.")
  List<String> fonts = new ArrayList<>();

  @Option(names = "--scale", paramLabel = "N", description = "Make every dot N by N dots.")
  int scale = 1;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding. Default: UTF-8, UTF-16 and GBK are told apart.")
  @Nullable String encoding;

  @Nullable Charset charset() {
    return encoding == null ? null : TextDecoding.named(encoding);
  }

  /** Reads the fonts that were asked for. */
  ChosenFont choose(int defaultSize, Streams streams) {
    int dots = size == null ? defaultSize : size;
    if (fonts.isEmpty()) {
      return new ChosenFont(Fonts.ofSize(dots), scale, false, streams);
    }
    Font own = FontFiles.chain(fonts, dots);
    if (size != null && own.height() != dots) {
      streams.note(
          "a bitmap font keeps its own size, here " + own.height() + "; --scale enlarges it");
    }
    return new ChosenFont(own, scale, true, streams);
  }
}
