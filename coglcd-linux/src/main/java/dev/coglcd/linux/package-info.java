/** Buses on a Linux board. Start at {@link dev.coglcd.linux.LinuxBus}. */
@NullMarked
package dev.coglcd.linux;

import org.jspecify.annotations.NullMarked;
