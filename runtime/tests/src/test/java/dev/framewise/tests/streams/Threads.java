package dev.framewise.tests.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Waits that end by a condition; their time limits only keep a broken build from hanging. */
public final class Threads {
  public static final Duration PATIENCE = Duration.ofSeconds(60);

  private Threads() {}

  public static Thread start(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Runs each piece of work on a thread of its own, and waits for them all. */
  public static void onAnotherThread(Runnable... work) {
    List<FutureTask<Void>> runs = Stream.of(work).map(w -> new FutureTask<Void>(w, null)).toList();
    runs.forEach(Threads::start);
    try {
      for (FutureTask<Void> run : runs) {
        run.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      }
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  public static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public static void awaitBlocked(Thread thread) {
    until(
        () ->
            thread.getState() == Thread.State.WAITING
                || thread.getState() == Thread.State.TIMED_WAITING);
  }

  public static void awaitCollected(WeakReference<?> reference) {
    until(
        () -> {
          System.gc();
          return reference.get() == null;
        });
  }

  private static void until(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(PATIENCE);
      LockSupport.parkNanos(1_000_000);
    }
  }
}
