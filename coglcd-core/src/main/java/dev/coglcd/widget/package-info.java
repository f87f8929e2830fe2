/**
 * Ready-made parts of a screen. Each is a plain object whose {@code draw} replaces all of the
 * canvas it is given, which is usually a region, and allocates nothing.
 */
@NullMarked
package dev.coglcd.widget;

import org.jspecify.annotations.NullMarked;
