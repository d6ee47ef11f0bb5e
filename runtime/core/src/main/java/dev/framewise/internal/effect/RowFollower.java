package dev.framewise.internal.effect;

import dev.framewise.internal.mount.Audience;
import dev.framewise.internal.mount.IntList;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.ValueSource;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.value.EditedRows;
import dev.framewise.internal.value.ValuePolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the live objects of a list. Each capture notes the rows and which of them were edited,
 * and the end of the pass tells of that, after the listeners.
 */
public final class RowFollower extends Schedule.Watch {
  /** Compares two versions of the list, which it must not write. */
  public interface Differ {
    /** Returns the call that tells of the differences, or null if there is nothing to tell. */
    @Nullable Runnable compare(
        @Nullable Object[] before,
        @Nullable Object[] after,
        Set<@Nullable Object> edited,
        boolean first);
  }

  private static final @Nullable Object[] NO_ROWS = {};

  /** As for any listener: one pass more than a handler gets. */
  private static final int GRACE = 1;

  private final Services services;
  private final ValueSource source;
  private final KeptValue value;
  private final Differ differ;
  private final List<Runnable> endings = new ArrayList<>();

  /** The rows that the listener has, and those that it is to have. */
  private @Nullable Object[] told = NO_ROWS;

  private @Nullable Object[] rows = NO_ROWS;
  private boolean hasModels;
  private Set<@Nullable Object> edited = EditedRows.identitySet();
  private long runKey;
  private long stoppedInFrame = -1;
  private boolean stuck;
  private boolean closed;

  public RowFollower(ValueSource source, Differ differ) {
    this.services = source.scope().services();
    this.source = source;
    this.value = new KeptValue(source);
    this.differ = differ;
  }

  /** Tells of the present rows, and goes on until it is closed or the value's scope ends. */
  public void open(Runnable onClose) {
    if (closed) {
      onClose.run();
      return;
    }
    endings.add(onClose);
    runKey = services.runs().newListenerKey();
    services.schedule().watch(this);
    Lifetime owner = source.scope().lifetime();
    Mount mount = owner.mount();
    if (mount != null) {
      mount.attach(value);
      endings.add(() -> mount.detach(value));
    }
    Lifetime.Resource owned = owner.own(this::close);
    endings.add(owned::cancel);
    try {
      value.read();
      takeRows(rowsIn(ValuePolicy.live(value.kept())));
    } catch (Throwable failure) {
      source.failed(failure);
    }
    tell(true);
  }

  public void close() {
    closed = true;
    services.schedule().unwatch(this);
    endings.forEach(Runnable::run);
    endings.clear();
  }

  @Override
  public void poll() {
    Mount mount = source.scope().mount();
    if (mount != null && !mount.isStarted()) {
      return;
    }
    try {
      Object before = value.kept();
      value.update();
      if (value.hasMappedNews()) {
        // The member's own object may be a row, of whose edits only its copy method knows.
        edited.add(source.unmapped().current());
      }
      if (value.kept() != before) {
        stuck = false;
        take(before, value.kept());
      }
    } catch (Throwable failure) {
      source.failed(failure);
    }
    if (hasModels) {
      notePublishers();
    }
    if (isDue()) {
      services.schedule().passEnd.add(this::tellIfAllowed);
    }
  }

  private void take(@Nullable Object before, @Nullable Object after) {
    @Nullable Object[] next = rowsIn(ValuePolicy.live(after));
    if (!source.same(before, after)) {
      edited.addAll(EditedRows.between(before, after));
      takeRows(next);
    } else if (!areAlike(rows, next) && !isMadeAnew(next)) {
      takeRows(next);
    }
  }

  /** A getter that makes equal rows on each call would otherwise never let a frame end. */
  private boolean isMadeAnew(@Nullable Object[] next) {
    return source.member() == null && !areAlike(next, rowsIn(source.get()));
  }

  private void takeRows(@Nullable Object[] next) {
    if (!areAlike(rows, next)) {
      rows = next;
      hasModels = Arrays.stream(next).anyMatch(Plan::isModel);
    }
  }

  private static boolean areAlike(@Nullable Object[] some, @Nullable Object[] others) {
    return Arrays.equals(some, others, (a, b) -> EditedRows.interchangeable(a, b) ? 0 : 1);
  }

  private static @Nullable Object[] rowsIn(@Nullable Object list) {
    return list == null ? NO_ROWS : ((List<?>) list).toArray();
  }

  /**
   * Notes the models that have published; the differ looks among them for its rows. It asks the
   * pass or the rows, whichever are fewer, as there may be one long list or many short ones.
   */
  private void notePublishers() {
    IntList inPass = services.schedule().thisPass.ids;
    if (inPass.size() <= rows.length) {
      for (int i = 0; i < inPass.size(); i++) {
        noteIfPublished(services.mounts().get(inPass.get(i)));
      }
    } else {
      for (Object row : rows) {
        noteIfPublished(row == null ? null : services.mounts().find(row));
      }
    }
  }

  private void noteIfPublished(@Nullable Mount mount) {
    if (mount != null && Audience.of(services.log(), mount, 0) != Audience.NOBODY) {
      stuck = false;
      edited.add(mount.model);
    }
  }

  private boolean isDue() {
    return (rows != told || !edited.isEmpty())
        && !closed
        && !stuck
        && stoppedInFrame != services.loop().frameNumber();
  }

  private void tellIfAllowed() {
    if (isDue() && services.runs().overLimit(runKey, 1, GRACE) != 0) {
      stoppedInFrame = services.loop().frameNumber();
      String what = "listener: ListDiff.follow(" + source.name() + ")";
      services.runs().reportStopped(source.scope().mount(), source.name(), what);
    } else if (isDue()) {
      tell(false);
    }
  }

  private void tell(boolean first) {
    try {
      Runnable call = differ.compare(told, rows, edited, first);
      told = rows;
      edited = EditedRows.identitySet();
      if (call != null) {
        services.schedule().requestPass();
        noteWrite();
        call.run();
      }
    } catch (Throwable failure) {
      // If a key has thrown, the rows are still owed, and are tried again with the next change.
      stuck = rows != told;
      services.calls().report(failure, source.scope().mount(), source.name());
    }
  }

  private void noteWrite() {
    Mount mount = source.scope().mount();
    if (mount != null) {
      services.schedule().noteWrite(mount);
    }
  }
}
