/** Byte-level models of the controllers, and the glass that is wired to them. */
@NullMarked
package dev.coglcd.emulator.chip;

import org.jspecify.annotations.NullMarked;
