/** The virtual module, the replay of captures, and assertions on what the glass shows. */
@NullMarked
package dev.coglcd.emulator;

import org.jspecify.annotations.NullMarked;
