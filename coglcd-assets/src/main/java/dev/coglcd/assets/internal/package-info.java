/** What the other packages and the command line share. Not part of the API. */
@NullMarked
package dev.coglcd.assets.internal;

import org.jspecify.annotations.NullMarked;
