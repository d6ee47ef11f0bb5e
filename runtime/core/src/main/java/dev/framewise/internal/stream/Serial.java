package dev.framewise.internal.stream;

import dev.framewise.internal.loop.Loop;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Runs deliveries one at a time and in order, on the threads that bring them, with no lock held.
 *
 * <p>Only a thread that is in no delivery at all ever waits, so streams that feed each other can't
 * deadlock.
 */
final class Serial {
  /** How many deliveries, of any stream, the current thread is inside. */
  private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

  /** Where it has left a delivery to another thread, and so owes a wait once it is in none. */
  private static final ThreadLocal<ArrayDeque<Serial>> OWED =
      ThreadLocal.withInitial(() -> new ArrayDeque<>(1));

  private final ArrayDeque<Runnable> waiting = new ArrayDeque<>(2);
  private boolean delivering;

  /**
   * Delivers where two sources meet. A sender that comes here is inside its own source's delivery,
   * so it waits after that: with no wait at all, it could fill the heap behind a slow listener.
   */
  void run(Runnable delivery) {
    boolean mine;
    synchronized (this) {
      awaitTurn();
      mine = add(delivery);
    }
    if (mine) {
      drain();
    } else if (DEPTH.get()[0] > 0 && !OWED.get().contains(this)) {
      OWED.get().add(this);
    }
  }

  /** Waits until nobody delivers, if this thread may wait. An interrupt ends the wait. */
  synchronized void awaitTurn() {
    try {
      while (delivering && DEPTH.get()[0] == 0 && !Loop.onSomeLoopThread()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Queues a delivery, and says whether the caller must now {@link #drain}. */
  synchronized boolean add(Runnable delivery) {
    waiting.add(delivery);
    boolean mine = !delivering;
    delivering = true;
    return mine;
  }

  /** Runs all that is queued. What one delivery throws is thrown once the others have run. */
  void drain() {
    int[] depth = DEPTH.get();
    depth[0]++;
    Throwable thrown = null;
    for (Runnable delivery = poll(); delivery != null; delivery = poll()) {
      try {
        delivery.run();
      } catch (RuntimeException | Error e) {
        thrown = thrown == null ? e : thrown;
      }
    }
    if (--depth[0] == 0) {
      for (ArrayDeque<Serial> owed = OWED.get(); !owed.isEmpty(); ) {
        owed.remove().awaitTurn();
      }
    }
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  private synchronized @Nullable Runnable poll() {
    if (waiting.isEmpty()) {
      delivering = false;
      notifyAll();
    }
    return waiting.poll();
  }
}
