package dev.coglcd.text;

import org.jspecify.annotations.Nullable;

/** The service through which {@link Fonts} finds the large fonts. coglcd-fonts provides it. */
public interface FontProvider {
  /** Returns a font of this height, or null if there is none. It should load its data lazily. */
  @Nullable Font ofSize(int size);
}
