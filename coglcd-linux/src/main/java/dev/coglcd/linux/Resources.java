package dev.coglcd.linux;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/** What a bus has opened so far, to be released together: on close, or when opening fails. */
final class Resources implements AutoCloseable {
  private final Deque<Runnable> closers = new ArrayDeque<>();

  DeviceFile keep(DeviceFile file) {
    closers.push(file::close);
    return file;
  }

  LineRequest keep(LineRequest lines) {
    closers.push(lines::close);
    return lines;
  }

  <T> T closingOnFailure(Supplier<T> opening) {
    try {
      return opening.get();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
