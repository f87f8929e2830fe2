package dev.coglcd.emulator.diagnosis;

/** The things that can happen to a module. */
public enum Event {
  COMMAND,
  DATA,
  STATUS_READ,
  DATA_READ,
  RESET,
  FRAME
}
