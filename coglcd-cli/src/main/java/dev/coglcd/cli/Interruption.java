package dev.coglcd.cli;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C into an interrupt of this thread, and holds up the exit until files are in place.
 */
final class Interruption implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 5;

  private final Thread worker = Thread.currentThread();
  private final CountDownLatch finished = new CountDownLatch(1);
  private final Thread hook = new Thread(this::interruptAndWait, "coglcd-exit");
  private boolean interruptible;
  private boolean requested;

  /** Work that an interrupt ends early. */
  interface Work {
    void run() throws IOException, InterruptedException;
  }

  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Does some work, unless or until Ctrl-C comes. Nothing else is ever interrupted. */
  void allowing(Work work) throws IOException {
    try {
      if (setInterruptible(true)) {
        work.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      setInterruptible(false);
      // A pending interrupt would close the output files under us.
      Thread.interrupted();
    }
  }

  @Override
  public void close() {
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is already exiting, and the hook has just been released.
    }
  }

  private synchronized boolean setInterruptible(boolean value) {
    interruptible = value;
    return !requested;
  }

  private void interruptAndWait() {
    synchronized (this) {
      requested = true;
      if (interruptible) {
        worker.interrupt();
      }
    }
    try {
      finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
