package dev.framewise.internal.graph;

import dev.framewise.internal.link.Chain;
import dev.framewise.spi.Shadow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The mounts of a loop, by model and by id, and the sets of them that a pass must look at. */
public final class Mounts {
  private static final int SMALLEST = 64;

  /** Those that every capture checks. */
  public final IdSet swept = new IdSet();

  private final IdSet dirty = new IdSet();

  /**
   * The newest ids for {@link #dirty}. Setting a bit would make each setter wait for its mount to
   * come from memory, as the bit's address depends on the id.
   */
  private final int[] touched = new int[128];

  private int touchedCount;

  /**
   * Those that the next capture looks at though no scan finds a change: enlisted, or with paths.
   */
  public final IdSet examined = new IdSet();

  /** Those whose fields every mounting step checks, and those whose fields the next one does. */
  final IdSet sweptStructure = new IdSet();

  final IdSet dirtyStructure = new IdSet();

  /** Those whose environment must be looked up again. */
  final IdSet staleEnvironment = new IdSet();

  /** Those that have an environment. */
  final IdSet consumers = new IdSet();

  /** Apart from the mounts, so that sweeping an unchanged object does not load its mount. */
  public @Nullable Shadow[] shadows = new Shadow[SMALLEST];

  private @Nullable Mount[] byId = new Mount[SMALLEST];
  private IdTable byModel = new IdTable();
  private final IdSet[] sets = {
    swept, dirty, examined, sweptStructure, dirtyStructure, staleEnvironment, consumers
  };
  private int size;
  private int unswept;

  @SuppressWarnings("UnusedVariable") // It keeps the JIT compiler from dropping the loads.
  private int prefetched;

  private int nextId;
  private long nextSerial;

  Mounts() {
    byModel.reserve(SMALLEST);
  }

  public boolean areAllSwept() {
    return unswept == 0;
  }

  /** A number above every id. */
  public int nextId() {
    return nextId;
  }

  void touch(int id) {
    // Not after the store: the stack may overflow in that call, and leave the buffer full.
    if (touchedCount == touched.length) {
      dirty();
    }
    touched[touchedCount++] = id;
  }

  /** Those that the next capture checks besides. */
  public IdSet dirty() {
    // These loads miss the cache together, where the calls of a scan would do so one by one.
    int loaded = 0;
    for (int i = 0; i < touchedCount; i++) {
      Mount mount = byId[touched[i]];
      loaded += (mount == null ? 0 : mount.flags) + (shadows[touched[i]] instanceof Chain ? 1 : 0);
    }
    prefetched = loaded;
    for (int i = 0; i < touchedCount; i++) {
      if (byId[touched[i]] != null) {
        dirty.add(touched[i]);
      }
    }
    touchedCount = 0;
    return dirty;
  }

  public Mount get(int id) {
    return Objects.requireNonNull(byId[id]);
  }

  public @Nullable Mount find(@Nullable Object model) {
    int hash = System.identityHashCode(model);
    for (int cell = byModel.first(hash); byModel.id(cell) >= 0; cell = byModel.next(cell)) {
      Mount mount = byModel.hash(cell) == hash ? byId[byModel.id(cell)] : null;
      if (mount != null && mount.model == model) {
        return mount;
      }
    }
    return null;
  }

  /**
   * Loads the cell at which {@link #find} will start. Mounting a long list pushes the table out of
   * the cache, and these loads overlap in a tight loop, as those of the mounting can't.
   */
  void prefetch(@Nullable Object model) {
    prefetched += byModel.id(byModel.first(System.identityHashCode(model)));
  }

  public List<Mount> all() {
    List<Mount> all = new ArrayList<>(size);
    for (int id = 0; id < nextId; id++) {
      Mount mount = byId[id];
      if (mount != null) {
        all.add(mount);
      }
    }
    return all;
  }

  /** Makes a mount that is not in the loop. Throws if the model's class has no generated code. */
  public Mount detached(Object model) {
    return new Mount(model, nextSerial++);
  }

  int capacity() {
    return byId.length;
  }

  /** Makes room for that many more mounts at one go. */
  void reserve(int more) {
    if (nextId + more > byId.length) {
      resize(nextId + Math.max(more, nextId / 4));
      byModel.reserve(byId.length);
    }
  }

  void add(Mount mount) {
    reserve(1);
    mount.enter(nextId++);
    size++;
    unswept += mount.plan.sweep ? 0 : 1;
    index(mount);
  }

  private void index(Mount mount) {
    byId[mount.id] = mount;
    shadows[mount.id] = mount.shadow;
    int hash = System.identityHashCode(mount.model);
    int cell = byModel.first(hash);
    // An object that comes and goes takes its old cell again, or its cells would pile up.
    while (byModel.id(cell) >= 0
        && (byModel.hash(cell) != hash || byId[byModel.id(cell)] != null)) {
      cell = byModel.next(cell);
    }
    byModel.set(cell, hash, mount.id);
  }

  void remove(Mount mount) {
    for (IdSet set : sets) {
      set.remove(mount.id);
    }
    byId[mount.id] = null;
    shadows[mount.id] = null;
    size--;
    unswept -= mount.plan.sweep ? 0 : 1;
    mount.flags = Mount.DEAD | Mount.INDIRECT;
  }

  /** Closes the gaps between ids if they are the larger part, and says so. Only between frames. */
  public boolean compact() {
    if (nextId < SMALLEST || size * 2 > nextId) {
      return false;
    }
    dirty();
    List<Mount> all = all();
    Arrays.fill(byId, null);
    Arrays.fill(shadows, null);
    int capacity = Math.max(SMALLEST, size + size / 4);
    byModel = new IdTable();
    byModel.reserve(capacity);
    nextId = 0;
    for (Mount mount : all) {
      for (IdSet set : sets) {
        if (set.remove(mount.id)) {
          set.add(nextId);
        }
      }
      mount.id = nextId++;
      index(mount);
    }
    resize(capacity);
    return true;
  }

  private void resize(int capacity) {
    byId = Arrays.copyOf(byId, capacity);
    shadows = Arrays.copyOf(shadows, capacity);
    for (IdSet set : sets) {
      set.resize(capacity);
    }
  }
}
