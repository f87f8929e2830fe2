/**
 * Bitmaps to C arrays ({@link ArrayExport}) and pasted arrays back to bitmaps ({@link
 * ArraySource}).
 */
@NullMarked
package dev.coglcd.assets.array;

import org.jspecify.annotations.NullMarked;
