package dev.framewise.tests.loop;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** Waits for other threads. The limit is generous, since only a failing test reaches it. */
public final class Waits {
  private static final int LIMIT_SECONDS = 30;

  private Waits() {}

  public static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(LIMIT_SECONDS, SECONDS)).as("the latch opened").isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  public static void until(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .as("the wait for a condition")
          .isLessThan(Duration.ofSeconds(LIMIT_SECONDS));
      sleep(2);
    }
  }

  public static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** The future's value; if it failed, an {@code AssertionError} with that cause. */
  public static <T> T resultOf(Future<T> future) {
    try {
      return future.get(LIMIT_SECONDS, SECONDS);
    } catch (ExecutionException e) {
      throw new AssertionError(e.getCause());
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  public static Other inThread(Runnable work) {
    return new Other(work);
  }

  public static List<Thread> threadsNamed(String prefix) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith(prefix))
        .toList();
  }

  /** Work that is running on a new thread. */
  public static final class Other {
    private final FutureTask<Throwable> outcome;
    private final Thread thread;

    private Other(Runnable work) {
      outcome = new FutureTask<>(() -> catchThrowable(work::run));
      thread = new Thread(outcome);
      thread.setDaemon(true);
      thread.start();
    }

    /** Returns once the work is waiting for something. */
    public Other blocked() {
      until(() -> outcome.isDone() || thread.getState().name().endsWith("WAITING"));
      assertThat(outcome).isNotDone();
      return this;
    }

    public void interrupt() {
      thread.interrupt();
    }

    public Throwable thrown() {
      return resultOf(outcome);
    }

    public void join() {
      if (thrown() != null) {
        throw new AssertionError(thrown());
      }
    }
  }
}
