/**
 * The transport between a program and a module. Implement {@link dev.coglcd.bus.Bus} to add one.
 */
@NullMarked
package dev.coglcd.bus;

import org.jspecify.annotations.NullMarked;
