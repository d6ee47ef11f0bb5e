package dev.framewise.internal.debug;

import dev.framewise.internal.graph.ChangeLog;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.graph.Tracer;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.loop.Loop;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a line for each method that runs, to the builder's consumer and to standard error. */
public final class Trace implements Tracer {
  private final Graph graph;
  private final @Nullable Consumer<String> consumer;
  private final List<String> classes =
      Arrays.asList(System.getProperty("framewise.trace", "").trim().split("\\s*,\\s*"));
  private final boolean values = Boolean.getBoolean("framewise.trace.values");
  private boolean consumerFailed;

  public Trace(Graph graph, @Nullable Consumer<String> consumer) {
    this.graph = graph;
    this.consumer = consumer;
  }

  @Override
  public Span begin() {
    return new Span() {
      private long nanos = System.nanoTime();

      @Override
      public void stop() {
        nanos = System.nanoTime() - nanos;
      }

      @Override
      public void report(Mount mount, String method, String cause) {
        write(mount, cause.isEmpty() ? method : method + " (" + cause + ")", nanos);
      }
    };
  }

  private void write(Mount mount, String what, long nanos) {
    boolean named = isNamed(mount.model.getClass());
    if (consumer == null && !named) {
      return;
    }
    String line =
        String.format(
            Locale.ROOT,
            "frame %d pass %d %s %.3f ms",
            graph.loop.frameNumber(),
            graph.passOfFrame(),
            what,
            nanos / 1e6);
    if (named) {
      System.err.println("framewise: " + line);
    }
    try {
      if (consumer != null) {
        consumer.accept(line);
      }
    } catch (Throwable failure) {
      if (!consumerFailed) {
        consumerFailed = true;
        Loop.log("The consumer of the trace failed; its later failures are not logged", failure);
      }
    }
  }

  private boolean isNamed(Class<?> model) {
    for (Class<?> type = model; type != null; type = type.getSuperclass()) {
      if (classes.contains(type.getName())
          || (!type.isAnonymousClass() && classes.contains(type.getSimpleName()))) {
        return true;
      }
    }
    return classes.contains("*");
  }

  @Override
  public String causeOf(Mount mount, Slot[] paths) {
    return causeOf(graph.log, mount, paths, values);
  }

  static String causeOf(ChangeLog log, Mount mount, Slot[] paths, boolean values) {
    StringJoiner causes = new StringJoiner(", ");
    if (mount.is(Mount.FIRST | Mount.FORCED)) {
      causes.add(mount.is(Mount.FIRST) ? "first pass" : "invalidated");
    }
    for (Slot path : paths.length == 0 ? mount.plan.slots : paths) {
      if (paths.length == 0 && !path.changesObject) {
        continue;
      }
      int entry = log.find(mount, path.index);
      if (entry != 0) {
        causes.add(values ? path.name + ": " + show(log, mount, entry) : path.name);
      } else if (log.find(mount, ChangeLog.CONTENTS | path.index) != 0) {
        causes.add("inside " + path.name);
      }
    }
    return causes.toString();
  }

  private static String show(ChangeLog log, Mount mount, int entry) {
    return show(log.value(mount, entry, 0)) + " -> " + show(log.value(mount, entry, 1));
  }

  private static String show(@Nullable Object value) {
    try {
      String text = Arrays.deepToString(new Object[] {value});
      return text.substring(1, text.length() - 1).replace("\n", "\\n").replace("\r", "\\r");
    } catch (Throwable failure) {
      return "<toString threw " + failure.getClass().getName() + ">";
    }
  }
}
