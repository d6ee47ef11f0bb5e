package dev.framewise.internal.graph;

import dev.framewise.internal.link.Chain;
import dev.framewise.internal.link.Slot;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the values of a mount that differ from their snapshots, and moves no snapshot. */
public final class Differences extends Chain.Scan {
  private final Graph graph;
  private final Mount mount;
  private final Predicate<Slot> wanted;
  private final Map<Slot, @Nullable Object> found = new LinkedHashMap<>();

  private Differences(Graph graph, Mount mount, Predicate<Slot> wanted) {
    this.graph = graph;
    this.mount = mount;
    this.wanted = wanted;
  }

  /**
   * Returns the wanted slots that differ, with their kept forms. With {@code fresh}, derived values
   * rely on no other snapshot.
   */
  public static Map<Slot, @Nullable Object> of(
      Graph graph, Mount mount, Predicate<Slot> wanted, boolean fresh) {
    Differences differences = new Differences(graph, mount, wanted);
    mount.shadow.scan(differences);
    for (Slot slot : mount.plan.derived) {
      if (wanted.test(slot)) {
        differences.derive(slot, fresh);
      }
    }
    return differences.found;
  }

  private void derive(Slot slot, boolean fresh) {
    try {
      Object live = fresh ? graph.reader.fresh(mount, slot) : graph.reader.live(mount, slot);
      compare(slot, mount.links().derived.kept(slot), live);
    } catch (Throwable failure) {
      graph.valueFailed(failure, mount, slot);
    }
  }

  @Override
  public long changed(int slot, long kept, long live) {
    changed(slot, (Object) kept, (Object) live);
    return kept;
  }

  @Override
  public @Nullable Object changed(int number, @Nullable Object kept, @Nullable Object live) {
    Slot slot = mount.plan.slots[firstSlot + number];
    if (wanted.test(slot)) {
      compare(slot, kept, live);
    }
    return kept;
  }

  private void compare(Slot slot, @Nullable Object kept, @Nullable Object live) {
    try {
      Object next = mount.keep(slot, kept, live);
      if (!mount.same(slot, kept, next)) {
        found.put(slot, next);
      }
    } catch (Throwable failure) {
      graph.valueFailed(failure, mount, slot);
    }
  }
}
