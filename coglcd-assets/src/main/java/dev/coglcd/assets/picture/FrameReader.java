package dev.coglcd.assets.picture;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decodes one file, a frame at a time. */
interface FrameReader {
  /** Returns the next frame, or null after the last. */
  @Nullable Frame next() throws IOException;
}
