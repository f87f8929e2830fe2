/** The Chinese and Unicode fonts behind {@code Fonts.ofSize}. */
@NullMarked
package dev.coglcd.fonts;

import org.jspecify.annotations.NullMarked;
