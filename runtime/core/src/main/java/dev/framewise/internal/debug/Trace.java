package dev.framewise.internal.debug;

import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.mount.ChangeLog;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Tracer;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.Difference;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Calls;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a line for each method that runs, to the builder's consumer and to standard error. */
public final class Trace implements Tracer {
  private final Services services;
  private final @Nullable Consumer<String> consumer;
  private final List<String> classes =
      Arrays.asList(System.getProperty("framewise.trace", "").trim().split("\\s*,\\s*"));
  private final boolean values = Boolean.getBoolean("framewise.trace.values");
  private boolean consumerFailed;

  public Trace(Services services, @Nullable Consumer<String> consumer) {
    this.services = services;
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
            services.loop().frameNumber(),
            services.schedule().passOfFrame(),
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
  public String causeOf(Mount mount, List<Slot> paths) {
    return causeOf(services.log(), mount, paths, values);
  }

  static String causeOf(ChangeLog log, Mount mount, List<Slot> paths, boolean values) {
    StringJoiner causes = new StringJoiner(", ");
    if (mount.has(Reason.FIRST_PASS) || mount.has(Reason.INVALIDATED)) {
      causes.add(mount.has(Reason.FIRST_PASS) ? "first pass" : "invalidated");
    }
    for (Slot path : paths.isEmpty() ? mount.plan.slots : paths) {
      if (paths.isEmpty() && !path.changesObject) {
        continue;
      }
      int entry = log.find(mount, path, News.VALUE);
      if (entry != 0) {
        causes.add(
            describe(
                path,
                log.kept(path, entry, Calls.BEFORE),
                log.kept(path, entry, Calls.AFTER),
                values));
      } else if (log.find(mount, path, News.CONTENTS) != 0) {
        causes.add("inside " + path.name);
      }
    }
    return causes.toString();
  }

  /** Names the slot or, for an edit inside a tracked object, the way to the first such edit. */
  private static String describe(
      Slot slot, @Nullable Object before, @Nullable Object after, boolean values) {
    try {
      List<Difference> edits =
          ValuePolicy.isRecord(before) ? slot.policy.diff(before, after) : List.of();
      for (Difference edit : edits) {
        if (edit.isInsideTrackedObject()) {
          String inside = values ? edit.toString() : edit.pathWithoutKeys();
          return slot.name + (inside.startsWith("[") ? "" : ".") + inside;
        }
      }
    } catch (Throwable fromUsersCode) {
      // A trace must not change what a program does, and the slot's name will do.
    }
    return values ? slot.name + ": " + show(before) + " -> " + show(after) : slot.name;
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
