package dev.framewise.internal.frame;

import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts how often each method of each object runs in a frame. No method can be over the limit
 * before that many passes have run, so until then runs are only noted, at no cost to the mounts.
 */
final class RunLimit {
  /** Beyond this the notes would take more memory than the counts. */
  private static final int MAX_NOTES = 1 << 21;

  final int passes;
  private final Graph graph;
  private long[] notes = new long[16];
  private int noteCount;
  private int notifyingPasses;
  private @Nullable Map<Long, Integer> counts;

  private @Nullable Set<String> messages;
  private @Nullable Object firstModel;
  private String firstMember = "";
  private long lastReportedFrame = -1;

  RunLimit(Graph graph, int passes) {
    this.graph = graph;
    this.passes = passes;
  }

  void beginPass() {
    if ((notifyingPasses++ >= passes || noteCount > MAX_NOTES) && counts == null) {
      counts = new HashMap<>();
      for (int i = 0; i < noteCount; i++) {
        counts.merge(spread(notes[i]), 1, Integer::sum);
      }
    }
  }

  /** Counts a run that is due, and returns by how many runs that is over the limit, if at all. */
  int excess(int mount, int method) {
    long key = (long) mount << 32 | method;
    if (counts != null) {
      return counts.merge(spread(key), 1, Integer::sum) - passes;
    }
    if (noteCount == notes.length) {
      notes = Arrays.copyOf(notes, noteCount * 2);
    }
    notes[noteCount++] = key;
    return 0;
  }

  /** A long's hash is the xor of its halves, which two small numbers would often share. */
  private static long spread(long key) {
    return key * 0x9E3779B97F4A7C15L;
  }

  void stopped(@Nullable Mount mount, String member, String message) {
    if (messages == null) {
      messages = new LinkedHashSet<>();
      firstModel = mount == null ? null : mount.model;
      firstMember = member;
    }
    messages.add(message);
  }

  void outOfPasses() {
    stopped(
        null,
        "frame",
        "The frame did not settle in 10,000 passes, and leaves the rest to the next."
            + " Run with -Dframewise.trace=* to see which methods keep each other going");
  }

  void endFrame() {
    noteCount = 0;
    notifyingPasses = 0;
    if (counts != null || messages != null) {
      counts = null;
      report();
    }
  }

  void shrink() {
    notes = new long[16];
    noteCount = 0;
  }

  private void report() {
    if (messages == null) {
      return;
    }
    RuntimeException exception = graph.facades.updateLoop(String.join("\n", messages));
    Object model = firstModel;
    messages = null;
    firstModel = null;
    long frame = graph.loop.frameNumber();
    if (frame != lastReportedFrame + 1) {
      graph.loop.requestFrame();
    }
    lastReportedFrame = frame;
    graph.report(exception, model, firstMember);
  }
}
