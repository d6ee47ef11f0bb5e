package dev.framewise.internal.loop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The runtime's one shutdown hook. It closes the started and hosted loops, and waits for the jobs
 * of all loops. It is registered only while there are such, so that it keeps no class loader alive.
 */
final class Exit {
  /** For so long loops close one after another; then a slow one holds up no other. */
  private static final long IN_TURN_NANOS = 1_000_000_000L;

  // Guarded by the class.
  private static final Set<Loop> WATCHED = new LinkedHashSet<>();
  private static @Nullable Thread hook;

  private Exit() {}

  static synchronized void watch(Loop loop) {
    WATCHED.add(loop);
    if (hook == null) {
      Thread made = Threads.createShared("exit", Exit::finishAll);
      if (Hooks.add(made)) {
        hook = made;
      }
    }
  }

  static synchronized void forget(Loop loop) {
    WATCHED.remove(loop);
    Thread registered = hook;
    if (WATCHED.isEmpty() && registered != null) {
      hook = null;
      Hooks.remove(registered);
    }
  }

  /** Closing a loop may open others, or give a manual one a job. */
  private static void finishAll() {
    long start = System.nanoTime();
    for (List<Loop> loops = takeNewestFirst(); !loops.isEmpty(); loops = takeNewestFirst()) {
      List<Thread> finishers = new ArrayList<>();
      for (List<Loop> line : inLines(loops)) {
        Thread finisher = Threads.createShared("exit", () -> finish(line));
        finisher.start();
        finishers.add(finisher);
        await(finisher, IN_TURN_NANOS - (System.nanoTime() - start));
      }
      for (Thread finisher : finishers) {
        while (finisher.isAlive()) {
          await(finisher, Timer.NEVER);
        }
      }
    }
  }

  /** The order of a {@code try} with resources: a later loop may still write to an earlier one. */
  private static synchronized List<Loop> takeNewestFirst() {
    List<Loop> loops = new ArrayList<>(WATCHED);
    WATCHED.clear();
    Collections.reverse(loops);
    return loops;
  }

  /** Hosted loops may share a thread, so they form one line, and their stand-ins never overlap. */
  private static Iterable<List<Loop>> inLines(List<Loop> loops) {
    Map<Object, List<Loop>> lines = new LinkedHashMap<>();
    for (Loop loop : loops) {
      Object line = loop instanceof HostedDriver ? HostedDriver.class : loop;
      lines.computeIfAbsent(line, key -> new ArrayList<>()).add(loop);
    }
    return lines.values();
  }

  private static void finish(List<Loop> line) {
    Set<Thread> stuck = new HashSet<>();
    for (Loop loop : line) {
      if (loop instanceof PacedDriver paced) {
        paced.closer.closeForExit(stuck);
      }
      loop.jobs.finishBeforeExit();
    }
  }

  private static void await(Thread thread, long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedJoin(thread, nanos);
    } catch (InterruptedException ignored) {
      // No interrupt may cut a save short.
    }
  }
}
