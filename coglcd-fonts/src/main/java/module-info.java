/** Chinese and Unicode bitmap fonts. Being on the module path is enough: core finds them. */
module dev.coglcd.fonts {
  requires transitive dev.coglcd.core;
  requires static org.jspecify;

  exports dev.coglcd.fonts;

  provides dev.coglcd.text.FontProvider with
      dev.coglcd.fonts.BundledFonts;
}
