package dev.framewise.internal.loop;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Knows which threads the open loops depend on, so that none of those waits for ever. */
public final class LoopThreads {
  // The class guards the three maps.
  private static final Map<Thread, Set<Loop>> PACED = new HashMap<>();

  /** A count, so that a manual loop that is never closed can be collected. */
  private static final Map<Thread, Integer> MANUAL = new WeakHashMap<>();

  /** The loop whose end or answer each thread is waiting for. */
  private static final Map<Thread, Loop> AWAITED = new HashMap<>();

  /** An array, as a value of one of our classes would keep our class loader alive. */
  private static final ThreadLocal<int[]> UNHINDERED = ThreadLocal.withInitial(() -> new int[1]);

  private LoopThreads() {}

  static synchronized void move(Loop loop, @Nullable Thread from, @Nullable Thread to) {
    if (loop instanceof ManualDriver) {
      if (from != null) {
        MANUAL.computeIfPresent(from, (thread, count) -> count == 1 ? null : count - 1);
      }
      if (to != null) {
        MANUAL.merge(to, 1, Integer::sum);
      }
      return;
    }
    Set<Loop> left = PACED.get(from);
    if (left != null && left.remove(loop) && left.isEmpty()) {
      PACED.remove(from);
    }
    if (to != null) {
      PACED.computeIfAbsent(to, thread -> new LinkedHashSet<>()).add(loop);
    }
  }

  /** A started or hosted loop that is open on the current thread, if there is one. */
  public static synchronized @Nullable Loop pacedLoop() {
    Set<Loop> loops = PACED.get(Thread.currentThread());
    return loops == null ? null : loops.iterator().next();
  }

  /**
   * Whether the current thread may wait for room in a queue, or for its turn in a stream. A loop's
   * thread may not, nor may a job for which a closing loop is waiting.
   */
  public static synchronized boolean mayWait() {
    Thread current = Thread.currentThread();
    Loop employer = Jobs.currentLoop();
    return !PACED.containsKey(current)
        && !MANUAL.containsKey(current)
        && (employer == null || !employer.isClosing())
        && UNHINDERED.get()[0] == 0;
  }

  public static boolean inJob() {
    return Jobs.currentLoop() != null;
  }

  /** Runs work that another thread has left behind, and that no full queue may refuse now. */
  public static void runUnhindered(Runnable accepted) {
    int[] depth = UNHINDERED.get();
    depth[0]++;
    try {
      accepted.run();
    } finally {
      depth[0]--;
    }
  }

  static synchronized void beginWait(Loop loop) {
    AWAITED.put(Thread.currentThread(), loop);
  }

  static synchronized void endWait() {
    AWAITED.remove(Thread.currentThread());
  }

  /** Whether the loop's thread or job waits for the current thread, through any number of loops. */
  static synchronized boolean waitsForCurrentThread(Loop loop) {
    Set<Loop> seen = new HashSet<>(Set.of(loop));
    ArrayDeque<Loop> open = new ArrayDeque<>(seen);
    for (Loop next = open.poll(); next != null; next = open.poll()) {
      for (Thread needed : new @Nullable Thread[] {next.thread(), next.jobs.worker()}) {
        if (needed == Thread.currentThread()) {
          return true;
        }
        Loop awaited = AWAITED.get(needed);
        if (awaited != null && seen.add(awaited)) {
          open.add(awaited);
        }
      }
    }
    return false;
  }
}
