package dev.framewise.internal.tree;

import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.Schedule;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields that hold something that could not be mounted. Any change may cure that. */
final class Refusals {
  /** A field's objects that have been reported, and whether it ended too long a chain. */
  record Refused(Set<Object> reported, boolean endsChain) {}

  private final Map<HeldField, Refused> waiting = new LinkedHashMap<>();

  /** Has all of them tried again. */
  void retry(Schedule schedule) {
    for (HeldField field : waiting.keySet()) {
      field.setNeedsEdges(true);
      schedule.markDirty(field.mount);
    }
  }

  /** Forgets a field that is tried again or goes, and returns what it had refused. */
  @Nullable Refused take(HeldField field) {
    return waiting.isEmpty() ? null : waiting.remove(field);
  }

  /** Notes a field, and returns what it has refused in this try. */
  Refused add(HeldField field, boolean endsChain) {
    return waiting.computeIfAbsent(
        field,
        unused -> new Refused(Collections.newSetFromMap(new IdentityHashMap<>()), endsChain));
  }
}
