package dev.framewise.internal.mount;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The mounts of a loop, by model and by id. Ids ascend in the order of mounting. */
public final class MountTable {
  private static final int SMALLEST = 64;

  /** Something that waits for a model to be mounted. */
  public interface Awaiting {
    /** The model has a mount, and its {@code @OnMount} comes next. */
    void arrived(Mount mount);
  }

  private final List<IdSet> sets = new ArrayList<>();
  private final List<Runnable> shrinkers = new ArrayList<>();
  private IdentityHashMap<@Nullable Object, Mount> byModel = new IdentityHashMap<>();
  private @Nullable Mount[] byId = new Mount[SMALLEST];
  private int nextId;
  private long nextSerial;
  private IdentityHashMap<Object, List<Awaiting>> awaited = new IdentityHashMap<>();

  MountTable() {}

  /** Makes a set that loses the mounts that go, and follows their ids when those are compacted. */
  public IdSet newSet() {
    IdSet set = new IdSet();
    sets.add(set);
    return set;
  }

  /** Makes a list for use within a frame, which gives up its room once most objects have gone. */
  public IntList newList() {
    IntList list = new IntList();
    onCompact(list::shrink);
    return list;
  }

  public void onCompact(Runnable shrink) {
    shrinkers.add(shrink);
  }

  /** A number above every id. */
  public int nextId() {
    return nextId;
  }

  public Mount get(int id) {
    return requireNonNull(byId[id]);
  }

  public @Nullable Mount find(@Nullable Object model) {
    return byModel.get(model);
  }

  public List<Mount> all() {
    return Arrays.stream(byId, 0, nextId).filter(Objects::nonNull).toList();
  }

  /** The mounts of a set, in the order of mounting. */
  public List<Mount> in(IdSet ids) {
    List<Mount> members = new ArrayList<>();
    for (int id = ids.next(0); id >= 0; id = ids.next(id + 1)) {
      members.add(get(id));
    }
    return members;
  }

  public void add(Mount mount) {
    if (nextId == byId.length) {
      resize(nextId + nextId / 2);
    }
    byModel.put(mount.model, mount);
    byId[nextId] = mount;
    mount.enter(nextId++, nextSerial++);
  }

  public void await(Object model, Awaiting awaiting) {
    awaited.computeIfAbsent(model, key -> new ArrayList<>(1)).add(awaiting);
  }

  public void stopAwaiting(Object model, Awaiting awaiting) {
    List<Awaiting> all = awaited.get(model);
    if (all != null && all.remove(awaiting) && all.isEmpty()) {
      awaited.remove(model);
    }
  }

  /** Tells those that wait for the mount's model. */
  public void announce(Mount mount) {
    List<Awaiting> all = awaited.isEmpty() ? null : awaited.remove(mount.model);
    if (all != null) {
      all.forEach(awaiting -> awaiting.arrived(mount));
    }
  }

  public void remove(Mount mount) {
    for (IdSet set : sets) {
      set.remove(mount.id());
    }
    byId[mount.id()] = null;
    byModel.remove(mount.model);
    mount.exit();
  }

  /** Closes the gaps between ids if they are the larger part. Only between frames. */
  public void compact() {
    if (nextId >= SMALLEST && byModel.size() * 2 <= nextId) {
      closeGaps();
    }
  }

  private void closeGaps() {
    List<Mount> all = all();
    byModel = new IdentityHashMap<>(byModel);
    awaited = new IdentityHashMap<>(awaited);
    Arrays.fill(byId, null);
    nextId = 0;
    for (Mount mount : all) {
      for (IdSet set : sets) {
        if (set.remove(mount.id())) {
          set.add(nextId);
        }
      }
      byId[nextId] = mount;
      mount.renumber(nextId++);
    }
    resize(Math.max(SMALLEST, nextId + nextId / 4));
    shrinkers.forEach(Runnable::run);
  }

  private void resize(int capacity) {
    sets.forEach(set -> set.resize(capacity));
    byId = Arrays.copyOf(byId, capacity);
  }
}
