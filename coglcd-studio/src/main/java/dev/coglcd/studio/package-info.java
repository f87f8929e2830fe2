/** The local web page. Start at {@link dev.coglcd.studio.Studio}. */
@NullMarked
package dev.coglcd.studio;

import org.jspecify.annotations.NullMarked;
