/** Users' own font files. */
@NullMarked
package dev.coglcd.assets.font;

import org.jspecify.annotations.NullMarked;
