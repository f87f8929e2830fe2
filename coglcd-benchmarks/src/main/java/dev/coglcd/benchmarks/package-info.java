/** Measurements. The script {@code benchmark} at the root runs them. */
@NullMarked
package dev.coglcd.benchmarks;

import org.jspecify.annotations.NullMarked;
