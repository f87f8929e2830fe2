package dev.coglcd.emulator.capture;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** A file's bytes, gunzipped if need be. It reports progress, and ends quietly where it is cut. */
final class Unpacked extends InputStream {
  private static final long LARGEST_FILE = 4L << 30;
  private static final long LARGEST_UNPACKED = 1L << 30;

  /** Deflate reaches 1032 to 1, and only on a file that repeats one short pattern. */
  private static final long HIGHEST_RATIO = 1000;

  private static final long ALWAYS_ALLOWED = 64L << 20;
  private static final int BUFFER = 1 << 16;

  private final Playback playback;
  private final InputStream file;
  private final long fileSize;
  private InputStream in;
  private boolean opened;
  private boolean gzipped;
  private long packedBytes;
  private long unpackedBytes;

  Unpacked(InputStream file, Playback playback) {
    this.playback = playback;
    this.file = file;
    fileSize = playback.request.file().toFile().length();
    in = new BufferedInputStream(new Counting(file), BUFFER);
  }

  boolean isGzipped() {
    return gzipped;
  }

  boolean startsWith(int first, int second) throws IOException {
    if (!opened) {
      open();
    }
    in.mark(2);
    boolean matches = in.read() == first && in.read() == second;
    in.reset();
    return matches;
  }

  private void open() throws IOException {
    opened = true;
    if (fileSize > LARGEST_FILE) {
      throw playback.refusal("it is larger than the limit of 4 GiB: capture a shorter time");
    }
    gzipped = startsWith(0x1f, 0x8b);
    if (gzipped) {
      try {
        in = new BufferedInputStream(new CutTolerant(new GZIPInputStream(in, BUFFER)), BUFFER);
      } catch (EOFException e) {
        throw playback.refusal("the gzip file is cut off at its start: copy it again");
      }
    }
  }

  @Override
  public int read() throws IOException {
    return in.read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    unpackedBytes += Math.max(0, count);
    if (gzipped && unpackedBytes > LARGEST_UNPACKED) {
      throw playback.refusal("it unpacks to more than the limit of 1 GiB: gunzip it first");
    }
    if (gzipped
        && unpackedBytes > Math.max(ALWAYS_ALLOWED, HIGHEST_RATIO * (packedBytes - BUFFER))) {
      throw playback.refusal(
          "it unpacks to more than the limit of 1000 times its size: gunzip it first");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    try (file) {
      in.close();
    }
  }

  private final class Counting extends FilterInputStream {
    Counting(InputStream file) {
      super(file);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      packedBytes += Math.max(0, count);
      playback.request.progress().accept(Math.min(1, packedBytes / (double) Math.max(1, fileSize)));
      return count;
    }
  }

  private final class CutTolerant extends FilterInputStream {
    CutTolerant(InputStream gzip) {
      super(gzip);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try {
        return super.read(into, offset, length);
      } catch (EOFException e) {
        playback.markTruncated();
        return -1;
      }
    }
  }
}
