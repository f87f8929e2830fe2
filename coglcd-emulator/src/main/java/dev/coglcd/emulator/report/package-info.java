/** What went wrong, and when. */
@NullMarked
package dev.coglcd.emulator.report;

import org.jspecify.annotations.NullMarked;
