package dev.framewise.internal.mount;

import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.Part;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The limits of a frame: how often each method or listener runs, and how many passes there are.
 * Nothing can be over the run limit before that many passes, so until then runs are only noted.
 */
public final class RunCounter {
  private static final int MAX_PASSES = 10_000;

  /** Beyond this the notes would take more memory than the counts. */
  private static final int MAX_NOTES = 1 << 22;

  private final int limit;
  private final Loop loop;
  private final ApiAdapter api;

  /** Pairs of a key and the set of its methods that ran. */
  private long[] notes = new long[16];

  private int noted;
  private @Nullable Map<Long, int[]> counts;
  private int passes;
  private int tellings;
  private long lastListenerKey;
  private final Set<String> messages = new LinkedHashSet<>();
  private @Nullable Consumer<RuntimeException> report;
  private long lastReportedFrame = -1;

  RunCounter(int limit, Loop loop, ApiAdapter api, MountTable mounts) {
    this.limit = limit;
    this.loop = loop;
    this.api = api;
    mounts.onCompact(() -> notes = new long[16]);
  }

  /** In how many passes of a frame a change handler may run. */
  public int limit() {
    return limit;
  }

  /** The key of the methods that one of a mount's shadows calls. */
  public static long keyOf(Mount mount, int part) {
    return (long) part << 32 | mount.id();
  }

  public long newListenerKey() {
    return --lastListenerKey;
  }

  /** Counts a pass, or a repeat of the mounting step. */
  public void countPass() {
    passes++;
  }

  public int passes() {
    return passes;
  }

  public boolean isOutOfPasses() {
    return passes >= MAX_PASSES;
  }

  /** Begins a round of calls in which nothing runs twice. */
  public void beginTelling() {
    if ((tellings++ >= limit || noted > MAX_NOTES) && counts == null) {
      counts = new HashMap<>();
      for (int i = 0; i < noted; i += 2) {
        count(counts, notes[i], notes[i + 1], 0);
      }
    }
  }

  /**
   * Counts a run of each method of a set, and returns those that are over the limit and a grace.
   */
  public long overLimit(long key, long due, int grace) {
    if (counts != null) {
      return count(counts, key, due, grace);
    }
    if (noted == notes.length) {
      notes = Arrays.copyOf(notes, noted * 2);
    }
    notes[noted] = key;
    notes[noted + 1] = due;
    noted += 2;
    return 0;
  }

  public boolean admits(Mount mount, Method method) {
    return overLimit(keyOf(mount, method.part()), method.bit(), 0) == 0;
  }

  private long count(Map<Long, int[]> counts, long key, long due, int grace) {
    int needed = Long.SIZE - Long.numberOfLeadingZeros(due);
    int[] runs =
        counts.merge(
            key,
            new int[needed],
            (old, empty) -> old.length < needed ? Arrays.copyOf(old, needed) : old);
    long over = 0;
    for (long rest = due; rest != 0; rest &= rest - 1) {
      over |=
          ++runs[Long.numberOfTrailingZeros(rest)] - grace > limit ? Long.lowestOneBit(rest) : 0;
    }
    return over;
  }

  public void reportStopped(Mount mount, Part part, long methods) {
    for (long rest = methods; rest != 0; rest &= rest - 1) {
      Method method = part.first(rest);
      String paths = method.paths().isEmpty() ? "this" : method.pathNames();
      String what = (method.bit() & part.renders) != 0 ? "render" : "onChange(of: " + paths + ")";
      reportStopped(mount, method.name(), method.label() + ": " + what);
    }
  }

  /** Notes that the run limit has stopped something, for the frame's one report. */
  public void reportStopped(@Nullable Mount mount, String member, String what) {
    note(
        mount == null ? null : mount.model,
        member,
        what + " tried to update multiple times per frame");
  }

  public void reportOutOfPasses() {
    note(
        null,
        "frame",
        "The frame did not settle in 10,000 passes, and leaves the rest to the next. Run with -Dframewise.trace=* to see which methods keep each other going");
  }

  private void note(@Nullable Object model, String member, String message) {
    if (report == null) {
      report = exception -> loop.report(exception, model, member);
    }
    messages.add(message);
  }

  public void beginFrame() {
    passes = 0;
    tellings = 0;
    noted = 0;
  }

  public void endFrame() {
    if (counts != null || report != null) {
      sendReport();
    }
  }

  private void sendReport() {
    Consumer<RuntimeException> pending = report;
    counts = null;
    report = null;
    if (pending != null) {
      RuntimeException exception = api.updateLoop(String.join("\n", messages));
      messages.clear();
      if (loop.frameNumber() != lastReportedFrame + 1) {
        loop.requestFrame();
      }
      lastReportedFrame = loop.frameNumber();
      pending.accept(exception);
    }
  }
}
