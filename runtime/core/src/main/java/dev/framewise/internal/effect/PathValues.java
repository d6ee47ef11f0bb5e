package dev.framewise.internal.effect;

import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.value.ValuePolicy;
import org.jspecify.annotations.Nullable;

/** The values of some paths at one moment: what a task started with, or a debounce last saw. */
final class PathValues {
  private final Mount mount;
  private final Slot[] paths;
  private final @Nullable Object[] values;

  /**
   * Reads the paths. One that fails is reported, and has the value that it has in {@code earlier}.
   * With {@code fresh}, edits that no pass has captured count for derived values too.
   */
  PathValues(Graph graph, Mount mount, Slot[] paths, @Nullable PathValues earlier, boolean fresh) {
    this.mount = mount;
    this.paths = paths;
    this.values = new Object[paths.length];
    for (int i = 0; i < paths.length; i++) {
      Slot path = paths[i];
      values[i] = earlier == null ? null : earlier.values[i];
      try {
        Object live = fresh ? graph.reader.fresh(mount, path) : graph.reader.current(mount, path);
        Object next = mount.keep(path, values[i], live);
        if (earlier == null || !mount.same(path, values[i], next)) {
          values[i] = next;
        }
      } catch (Throwable failure) {
        graph.valueFailed(failure, mount, path);
      }
    }
  }

  /** Compares with the values that these were read against; equal ones were taken over. */
  boolean differs(PathValues earlier, int index) {
    return values[index] != earlier.values[index];
  }

  boolean differs(PathValues earlier) {
    for (int i = 0; i < paths.length; i++) {
      if (differs(earlier, i)) {
        return true;
      }
    }
    return false;
  }

  /** Compares with any values of the same paths. Runs users' code. */
  boolean isSame(PathValues other, int index) {
    return !differs(other, index) || mount.same(paths[index], other.values[index], values[index]);
  }

  /** A copy of one value, for users' code. */
  @Nullable Object copy(int index) throws Throwable {
    return ValuePolicy.copy(values[index]);
  }
}
