/** File and text handling that the toolkit's own modules share. Not an API. */
@NullMarked
package dev.coglcd.internal;

import org.jspecify.annotations.NullMarked;
