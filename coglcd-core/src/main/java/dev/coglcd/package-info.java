/** {@code Display}, and the typed commands of each controller underneath it. */
@NullMarked
package dev.coglcd;

import org.jspecify.annotations.NullMarked;
