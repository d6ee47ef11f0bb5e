package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.resultOf;

import dev.framewise.FrameHost;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;

/** A toolkit in miniature: one thread, an event queue and modal dialogs. */
public final class TestHost implements FrameHost, AutoCloseable {
  private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
  private final Thread thread = new Thread(() -> showDialogUntil(() -> this.stopped), "test-host");
  private volatile boolean stopped;

  /** What {@link #post} throws, if anything. */
  volatile RuntimeException refusal;

  public TestHost() {
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public boolean isLoopThread() {
    return Thread.currentThread() == thread;
  }

  @Override
  public void post(Runnable event) {
    RuntimeException refused = refusal;
    if (refused != null) {
      throw refused;
    }
    events.add(event);
  }

  /** A host on the same thread that posts in another way. */
  FrameHost postingBy(Executor post) {
    return new FrameHost() {
      @Override
      public boolean isLoopThread() {
        return TestHost.this.isLoopThread();
      }

      @Override
      public void post(Runnable event) {
        post.execute(event);
      }
    };
  }

  /** Runs an event on the host's thread, behind those that are waiting. */
  <T> T ask(Callable<T> event) {
    FutureTask<T> task = new FutureTask<>(event);
    events.add(task);
    return resultOf(task);
  }

  void run(Runnable event) {
    ask(Executors.callable(event));
  }

  /** Handles events beneath the caller, as a modal dialog does. */
  void showDialogUntil(BooleanSupplier dismissed) {
    while (!dismissed.getAsBoolean() && !stopped) {
      try {
        events.take().run();
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }

  @Override
  public void close() {
    stopped = true;
    events.add(() -> {});
  }
}
