/** Drawing that needs a library: the Java2D bridge and QR codes. */
@NullMarked
package dev.coglcd.assets.draw;

import org.jspecify.annotations.NullMarked;
