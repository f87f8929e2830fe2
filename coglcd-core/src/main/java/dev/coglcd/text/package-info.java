/** Fonts, and text laid out in a box. */
@NullMarked
package dev.coglcd.text;

import org.jspecify.annotations.NullMarked;
