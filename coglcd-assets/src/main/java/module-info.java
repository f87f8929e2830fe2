/** Picture and font files in, C source in and out. */
module dev.coglcd.assets {
  requires transitive dev.coglcd.core;
  requires transitive java.desktop;
  requires com.google.zxing;
  requires static org.jspecify;
}
