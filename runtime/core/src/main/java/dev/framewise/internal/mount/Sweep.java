package dev.framewise.internal.mount;

import dev.framewise.internal.plan.Part;
import dev.framewise.internal.plan.Plan;
import dev.framewise.spi.Shadow;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the swept objects whose fields differ from their snapshots, and marks them dirty, as a
 * setter does for the others. Shadows of one class stand together, for one generated loop.
 */
public final class Sweep {
  private final class Group {
    final Plan plan;
    final Part part;
    final boolean polled;
    Shadow[] shadows = new Shadow[4];
    Mount[] mounts = new Mount[4];
    int size;
    boolean hasGaps;

    Group(Plan plan, Part part) {
      this.plan = plan;
      this.part = part;
      this.polled = plan.hasPaths || plan.hasProbes;
    }

    void add(Mount mount) {
      if (size == mounts.length) {
        resize(size + size / 2);
      }
      shadows[size] = mount.shadow(part.index);
      mounts[size++] = mount;
    }

    void resize(int capacity) {
      shadows = Arrays.copyOf(shadows, capacity);
      mounts = Arrays.copyOf(mounts, capacity);
    }

    void closeGaps() {
      int kept = 0;
      for (int i = 0; i < size; i++) {
        if (mounts[i].isMounted()) {
          shadows[kept] = shadows[i];
          mounts[kept++] = mounts[i];
        }
      }
      Arrays.fill(shadows, kept, size, null);
      Arrays.fill(mounts, kept, size, null);
      size = kept;
      hasGaps = false;
      if (size * 4 < mounts.length) {
        resize(size + 4);
      }
    }

    void run() {
      for (int i = 0; i < size; i++) {
        i = polled ? i : part.prototype.findChanged(shadows, i, size);
        if (i < size) {
          schedule.markDirty(mounts[i]);
        }
      }
    }
  }

  private final Schedule schedule;
  private final Map<Part, Group> groups = new HashMap<>();
  private Group[] structural = {};
  private Group[] others = {};

  Sweep(Schedule schedule) {
    this.schedule = schedule;
  }

  public boolean isEmpty() {
    return structural.length + others.length == 0;
  }

  public void add(Mount mount) {
    for (Part part : mount.plan.parts) {
      Group group = groups.get(part);
      if (group == null) {
        group = new Group(mount.plan, part);
        groups.put(part, group);
        sortGroups();
      }
      group.add(mount);
    }
  }

  /** Lets go of those that have been unmounted, and of their classes with the last. */
  public void remove(List<Mount> unmounted) {
    for (Mount mount : unmounted) {
      for (Part part : mount.plan.parts) {
        Group group = groups.get(part);
        if (group != null) {
          group.hasGaps = true;
        }
      }
    }
    groups.values().stream().filter(group -> group.hasGaps).forEach(Group::closeGaps);
    if (groups.values().removeIf(group -> group.size == 0)) {
      sortGroups();
    }
  }

  private void sortGroups() {
    structural =
        groups.values().stream().filter(group -> group.plan.structural).toArray(Group[]::new);
    others = groups.values().stream().filter(group -> !group.plan.structural).toArray(Group[]::new);
  }

  /** Sweeps the objects that the mounting step follows. */
  public void runStructural() {
    for (Group group : structural) {
      group.run();
    }
  }

  /** Sweeps the rest. */
  public void runOthers() {
    for (Group group : others) {
      group.run();
    }
  }
}
