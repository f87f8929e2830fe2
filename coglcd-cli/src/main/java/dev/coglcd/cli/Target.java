package dev.coglcd.cli;

import dev.coglcd.profile.ModuleProfile;

/**
 * What a drawing command will draw on.
 *
 * @param profile the module
 * @param width the canvas's width, after rotation
 * @param height the canvas's height, after rotation
 * @param gray whether it has four levels
 * @param watched whether someone sees the frames as they come: on glass, in a terminal or in a page
 */
record Target(ModuleProfile profile, int width, int height, boolean gray, boolean watched) {}
