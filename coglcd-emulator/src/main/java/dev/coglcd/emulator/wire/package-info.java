/** Turns pin levels into bytes, and checks their timing. */
@NullMarked
package dev.coglcd.emulator.wire;

import org.jspecify.annotations.NullMarked;
