package dev.framewise.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.loop.LoopThreads;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs deliveries one at a time and in order, on the threads that bring them, with no lock held.
 * The thread that has the <i>turn</i> also runs what others, who may not wait, leave behind.
 *
 * <p>Only a thread that is in no delivery at all ever waits, so streams that feed each other can't
 * deadlock. The queue and the turn change by plain assignments, between which neither the stack nor
 * the heap can run out.
 */
final class Serial {
  /** How long a thread runs other threads' deliveries before it passes the rest to a loop. */
  private static final long FAVOUR_NANOS = 50_000_000L;

  /** A waiting job looks again so often, as its loop may have begun to close. */
  private static final long POLL_MILLIS = 100;

  /** How many deliveries, of any stream, the current thread is inside. */
  private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

  /** Where it has left a delivery to another thread, and so owes a wait once it is in none. */
  private static final ThreadLocal<@Nullable Set<Serial>> OWED = new ThreadLocal<>();

  private static final class Delivery {
    final Thread sender = Thread.currentThread();
    @Nullable Runnable work;
    @Nullable Loop sendersLoop;
    @Nullable Delivery next;
  }

  private @Nullable Delivery first;
  private @Nullable Delivery last;
  private @Nullable Thread turn;
  private int waiters;

  /**
   * Delivers where two sources meet. A sender that comes here is inside its own source's delivery,
   * so it waits after that: with no wait at all, it could fill the heap behind a slow listener.
   */
  void join(Runnable delivery) {
    if (!run(true, () -> delivery) && DEPTH.get()[0] > 0) {
      Set<Serial> owed = OWED.get();
      if (owed == null) {
        owed = new LinkedHashSet<>();
        OWED.set(owed);
      }
      owed.add(this);
    }
  }

  /**
   * Queues the delivery, if any, that {@code prepare} makes under this object's lock, and runs all
   * that is queued unless somebody is doing so. Returns false if that is another thread.
   */
  boolean run(boolean waits, Supplier<@Nullable Runnable> prepare) {
    Delivery delivery = new Delivery();
    Thread current = delivery.sender;
    int[] depth = DEPTH.get();
    synchronized (this) {
      if (waits && depth[0] == 0) {
        awaitTurn();
      }
      if (turn != null && turn != current) {
        delivery.sendersLoop = LoopThreads.pacedLoop();
      }
      delivery.work = prepare.get();
      if (delivery.work != null) {
        if (last == null) {
          first = delivery;
        } else {
          last.next = delivery;
        }
        last = delivery;
      }
      if (turn != null) {
        return turn == current;
      }
      turn = current;
    }
    depth[0]++;
    try {
      drain();
    } finally {
      depth[0]--;
      synchronized (this) {
        if (turn == current) {
          turn = null;
          notifyAll(); // There is stack for this, as there was for prepare.
        }
      }
    }
    if (depth[0] == 0) {
      payOwedWaits();
    }
    return true;
  }

  /** Waits until nobody delivers, if this thread may wait. An interrupt ends the wait. */
  private synchronized void awaitTurn() {
    waiters++;
    try {
      while (turn != null && LoopThreads.mayWait()) {
        if (LoopThreads.inJob()) {
          wait(POLL_MILLIS);
        } else {
          wait();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      waiters--;
    }
  }

  private static void payOwedWaits() {
    Set<Serial> owed = OWED.get();
    if (owed != null) {
      OWED.remove();
      owed.forEach(Serial::awaitTurn);
    }
  }

  /** Runs what is queued. What one delivery throws is thrown once the others have run. */
  private void drain() {
    Throwable thrown = null;
    boolean favouring = false;
    long since = 0;
    for (Delivery next = peek(); next != null; next = peek()) {
      boolean own = next.sender == Thread.currentThread();
      if (!own && !favouring) {
        favouring = true;
        since = System.nanoTime();
      } else if (!own && System.nanoTime() - since > FAVOUR_NANOS) {
        if (passOn(next)) {
          break;
        }
        favouring = false;
        continue;
      }
      Runnable work = take(next);
      try {
        if (own) {
          work.run();
        } else {
          LoopThreads.runUnhindered(work);
        }
      } catch (RuntimeException | Error e) {
        thrown = thrown == null ? e : thrown;
      }
    }
    rethrow(thrown);
  }

  /** Throws an unchecked exception, if there is one. */
  static void rethrow(@Nullable Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  /** The first delivery; if there is none, the turn ends. */
  private synchronized @Nullable Delivery peek() {
    if (first == null) {
      endTurn();
    }
    return first;
  }

  private synchronized Runnable take(Delivery head) {
    Runnable work = requireNonNull(head.work);
    first = head.next;
    if (first == null) {
      last = null;
    }
    return work;
  }

  private synchronized void endTurn() {
    turn = null;
    if (waiters > 0) {
      notifyAll();
    }
  }

  /**
   * Ends the turn and leaves the rest to a frame, by preference one of the loop that sent it, so
   * that a busy sender slows down itself. Returns false, with the turn, if no loop takes it.
   */
  private boolean passOn(Delivery head) {
    Loop loop = head.sendersLoop != null ? head.sendersLoop : LoopThreads.pacedLoop();
    if (loop == null) {
      return false;
    }
    endTurn();
    if (loop.deliver(() -> run(false, () -> null))) {
      return true;
    }
    synchronized (this) {
      head.sendersLoop = null;
      if (turn != null) {
        return true;
      }
      turn = Thread.currentThread();
      return false;
    }
  }
}
