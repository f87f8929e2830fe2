/** Bitmaps, and the canvas that draws on them. */
@NullMarked
package dev.coglcd.graphics;

import org.jspecify.annotations.NullMarked;
