package dev.coglcd.assets.picture;

/** How a picture is brought to another size. It is always centred. */
public enum Fit {
  /** Scale until the whole picture just fits, and leave the rest blank. */
  FIT,
  /** Scale until the picture covers everything, and cut off what sticks out. */
  FILL,
  /** Scale width and height separately. */
  STRETCH,
  /** Do not scale: cut off what sticks out, and leave the rest blank. */
  CROP
}
