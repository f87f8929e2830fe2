/** The virtual module, the replay of captures, and assertions on what the glass shows. */
module dev.coglcd.emulator {
  requires transitive dev.coglcd.core;
  requires java.desktop;
  requires static org.jspecify;

  exports dev.coglcd.emulator;
}
