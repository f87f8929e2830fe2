package dev.coglcd.fonts;

import dev.coglcd.internal.PackedFont;
import dev.coglcd.text.Font;
import dev.coglcd.text.FontProvider;
import org.jspecify.annotations.Nullable;

/** Provides the fonts of 12, 16, 24 and 32 dots. Programs get them from {@code Fonts.ofSize}. */
public final class BundledFonts implements FontProvider {
  /** Creates the provider, as the service loader does. */
  public BundledFonts() {}

  @Override
  public @Nullable Font ofSize(int size) {
    return switch (size) {
      case 12 -> PackedFont.whole(BundledFonts.class, size, 10);
      case 16 -> PackedFont.whole(BundledFonts.class, size, 14);
      case 24 -> PackedFont.whole(BundledFonts.class, size, 19);
      case 32 -> PackedFont.whole(BundledFonts.class, size, 26);
      default -> null;
    };
  }
}
