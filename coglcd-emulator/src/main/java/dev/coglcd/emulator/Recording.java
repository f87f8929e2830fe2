package dev.coglcd.emulator;

import dev.coglcd.bus.Transfer;
import java.io.IOException;

/** A file format that {@link Recorder} writes. */
interface Recording {
  void begin() throws IOException;

  void write(Transfer transfer, byte[] bytes, int offset, int length) throws IOException;

  void read(Transfer transfer, byte[] bytes, int offset, int length) throws IOException;

  void reset(long micros) throws IOException;

  void delay(long micros) throws IOException;

  void endFrame() throws IOException;

  /** Notes that the device refused a transfer, of which any part may have arrived. */
  void failure() throws IOException;

  void end() throws IOException;
}
