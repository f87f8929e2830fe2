/** Reads picture files and turns them into bitmaps. Start at {@link Picture} or {@link Frames}. */
@NullMarked
package dev.coglcd.assets.picture;

import org.jspecify.annotations.NullMarked;
