/** The coglcd command: argument parsing and printing. */
@NullMarked
package dev.coglcd.cli;

import org.jspecify.annotations.NullMarked;
