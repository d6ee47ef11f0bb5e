package dev.framewise.internal.frame;

import dev.framewise.internal.mount.DerivedState;
import dev.framewise.internal.mount.Edge;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.EditedRows;
import dev.framewise.internal.value.Turnover;
import dev.framewise.internal.value.ValuePolicy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The objects that have left fields in one capture. A computed value that holds one is evaluated
 * again even if its inputs are equal, as after a reload, or paths would go on reading that object.
 */
final class GoneObjects {
  private final List<Object> objects = new ArrayList<>();

  /** The mounts that they have left, and then all that hold those. */
  private final List<Mount> mounts = new ArrayList<>();

  /** Takes two kept forms of a field, of which a scan has just replaced one by the other. */
  void note(Mount mount, @Nullable Object earlier, @Nullable Object next) {
    int had = objects.size();
    Turnover.addGone(earlier, next, objects);
    if (objects.size() > had) {
      mounts.add(mount);
    }
  }

  /** Has the computed values that hold the objects evaluated in this capture, and forgets those. */
  void outdateHolders(Propagation propagation) {
    if (mounts.isEmpty()) {
      return;
    }
    Set<@Nullable Object> gone = null;
    for (Mount mount : withHolders()) {
      for (Plan.Derived derived : mount.plan.derived) {
        Slot slot = derived.slot();
        DerivedState state = mount.relations().derived();
        if (slot.computed && !slot.primitive && ValuePolicy.isRecord(state.kept(slot))) {
          if (gone == null) {
            gone = EditedRows.identitySet();
            gone.addAll(objects);
          }
          if (Turnover.namesAny(state.kept(slot), gone)) {
            state.owe(slot);
            propagation.seed(mount);
          }
        }
      }
    }
    objects.clear();
    mounts.clear();
  }

  private List<Mount> withHolders() {
    List<Mount> reached = new ArrayList<>();
    BitSet met = new BitSet();
    for (int next = 0; next < mounts.size(); next++) {
      Mount mount = mounts.get(next);
      if (mount.isMounted() && mount.isStarted() && !met.get(mount.id())) {
        met.set(mount.id());
        reached.add(mount);
        for (Edge edge = mount.firstEdge(); edge != null; edge = edge.next()) {
          mounts.add(edge.holder);
        }
      }
    }
    return reached;
  }
}
