/** C for microcontrollers: a driver ({@link Firmware}) and fonts ({@link FontExport}). */
@NullMarked
package dev.coglcd.assets.firmware;

import org.jspecify.annotations.NullMarked;
