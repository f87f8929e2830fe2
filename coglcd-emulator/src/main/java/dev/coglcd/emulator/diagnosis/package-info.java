/** Runs traffic through a chip model and works out why the picture is wrong. */
@NullMarked
package dev.coglcd.emulator.diagnosis;

import org.jspecify.annotations.NullMarked;
