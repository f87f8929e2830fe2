/** Reads the files that logic analysers, simulators and the recorder write. */
@NullMarked
package dev.coglcd.emulator.capture;

import org.jspecify.annotations.NullMarked;
