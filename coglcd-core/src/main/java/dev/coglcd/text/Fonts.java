package dev.coglcd.text;

import dev.coglcd.InputException;
import dev.coglcd.internal.PackedFont;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The bundled fonts. Three small ones are always here; Chinese comes with the coglcd-fonts jar.
 * Glyph data is read when it is first drawn.
 */
public final class Fonts {
  /** The heights that {@link #ofSize} takes. */
  public static final List<Integer> SIZES = List.of(8, 12, 16, 24, 32);

  private static final Font ASCII_5X8 = PackedFont.latin(Fonts.class, "5x8", 8, 7);
  private static final Font ASCII_8X8 = PackedFont.latin(Fonts.class, "8x8", 8, 7);
  private static final Font ASCII_8X16 = PackedFont.latin(Fonts.class, "8x16", 16, 12);
  private static final Font STANDARD = ASCII_8X16.orElse(new WhenNeeded());
  private static final @Nullable Font[] PROVIDED = new Font[33];

  private Fonts() {}

  /** Returns the smallest font: letters of 5x8 in cells of 6x8, so 21x8 characters on 128x64. */
  public static Font ascii5x8() {
    return ASCII_5X8;
  }

  /** Returns a font of 8x8 cells: 16x8 characters on 128x64. */
  public static Font ascii8x8() {
    return ASCII_8X8;
  }

  /** Returns a bold font of 8x16 cells: 16x4 characters on 128x64. */
  public static Font ascii8x16() {
    return ASCII_8X16;
  }

  /**
   * Returns the font of a canvas that is given none: {@link #ascii8x16}, and for other characters
   * the 16-dot font of coglcd-fonts if that is present.
   */
  public static Font standard() {
    return STANDARD;
  }

  /**
   * Returns the bundled font of a height. From 12 up it has all of GB2312, with half-width ASCII to
   * match. Without coglcd-fonts, 8 and 16 give the ASCII fonts and the other sizes are refused.
   *
   * @throws InputException if there is no font of that size
   */
  public static Font ofSize(int size) {
    if (size == 8) {
      return ASCII_5X8;
    }
    if (size != 12 && size != 16 && size != 24 && size != 32) {
      throw new InputException(
          "there is no bundled font of size " + size + ": use 8, 12, 16, 24 or 32");
    }
    Font font = provided(size);
    if (font == null) {
      throw new InputException(
          "the " + size + "-dot font is in dev.coglcd:coglcd-fonts: add it as a dependency");
    }
    return font;
  }

  private static synchronized @Nullable Font provided(int size) {
    if (PROVIDED[size] == null) {
      for (FontProvider provider :
          ServiceLoader.load(FontProvider.class, Fonts.class.getClassLoader())) {
        if (PROVIDED[size] == null) {
          PROVIDED[size] = provider.ofSize(size);
        }
      }
      if (PROVIDED[size] == null && size == 16) {
        PROVIDED[size] = ASCII_8X16;
      }
    }
    return PROVIDED[size];
  }

  /** The 16-dot font, not looked for until a character needs it. */
  private static final class WhenNeeded extends Font {
    WhenNeeded() {
      super("coglcd 16", 16, 14);
    }

    @Override
    public String notice() {
      return ofSize(16).notice();
    }

    @Override
    protected @Nullable Glyph load(int codePoint) {
      Font font = ofSize(16);
      return font.has(codePoint) ? font.glyph(codePoint) : null;
    }
  }
}
