package dev.framewise.internal.effect;

import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Values;
import dev.framewise.internal.plan.Slot;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The kept values of some paths at one moment: what a task started with, or a debounce last saw.
 */
final class PathValues {
  private final Mount mount;
  private final List<Slot> paths;
  private final @Nullable Object[] values;

  /** The paths that differ from those that these were read against. */
  private final BitSet changed = new BitSet();

  /**
   * Reads the paths. One that fails is reported, and has the value that it has in {@code earlier}.
   * With {@code fresh}, edits that no pass has captured count for derived values too.
   */
  PathValues(
      Services services,
      Mount mount,
      List<Slot> paths,
      @Nullable PathValues earlier,
      boolean fresh) {
    this.mount = mount;
    this.paths = paths;
    this.values = earlier == null ? new Object[paths.size()] : earlier.values.clone();
    for (int i = 0; i < values.length; i++) {
      Slot path = paths.get(i);
      try {
        Object now =
            fresh
                ? Values.keep(mount, path, values[i], services.reader().fresh(mount, path))
                : services.reader().kept(mount, path, values[i]);
        changed.set(i, !Values.same(mount, path, values[i], now));
        values[i] = now;
      } catch (Throwable failure) {
        services.calls().valueFailed(failure, mount, path);
      }
    }
  }

  boolean hasChanged() {
    return !changed.isEmpty();
  }

  boolean hasChangedField() {
    return changed.stream().anyMatch(index -> !paths.get(index).isDerived());
  }

  /** Compares with any values of the same paths. Runs users' code. */
  boolean isSame(PathValues other, int index) {
    return Values.same(mount, paths.get(index), other.values[index], values[index]);
  }

  @Nullable Object kept(int index) {
    return values[index];
  }
}
