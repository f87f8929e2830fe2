/** Modules as data: the built-in profiles and the reader of profile files. */
@NullMarked
package dev.coglcd.profile;

import org.jspecify.annotations.NullMarked;
