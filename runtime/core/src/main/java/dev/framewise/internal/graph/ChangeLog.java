package dev.framewise.internal.graph;

import dev.framewise.internal.link.Chain;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.value.ValuePolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The changes of one pass, with their old and new values, which so cost a mount no memory. An entry
 * is three longs: the link to its mount's previous entry with its sort and slot, then both values,
 * as bits or as places in an array of references. Entries are named by their offset; 0 is none.
 *
 * <p>A scan puts its mount's id where the link goes, and so stores nothing else. {@link #link}
 * turns those ids into links, unless the pass is simple enough to go by them.
 */
public final class ChangeLog extends Chain.Scan {
  /** The sorts of entry: a value that differs from its snapshot. */
  public static final int VALUE = 0;

  /** Something changed inside the models that the slot holds. */
  public static final int CONTENTS = 1 << 29;

  /** An unchanged value, for handlers that run in the first pass. */
  public static final int INITIAL = 1 << 30;

  /** The first entry, and the distance from one to the next. */
  public static final int FIRST = 1;

  public static final int STEP = 3;

  private static final int SLOT = CONTENTS - 1;

  private final Graph graph;
  private long[] data = new long[64];
  private int size = FIRST;

  private @Nullable Object[] objects = new Object[16];
  private int objectCount;

  /** The id of the mount that is being scanned. */
  public int scanning;

  ChangeLog(Graph graph) {
    this.graph = graph;
  }

  @Override
  public long changed(int slot, long kept, long live) {
    append(scanning, firstSlot + slot, kept, live);
    return live;
  }

  @Override
  public @Nullable Object changed(int number, @Nullable Object kept, @Nullable Object live) {
    Mount mount = graph.mounts.get(scanning);
    Slot slot = mount.plan.slots[firstSlot + number];
    try {
      Object next = mount.keep(slot, kept, live);
      if (next != kept) {
        if (!mount.same(slot, kept, next)) {
          append(mount.id, slot.index, store(kept), store(next));
        }
        graph.kept(mount, slot, kept, next);
      }
      return next;
    } catch (Throwable failure) {
      graph.valueFailed(failure, mount, slot);
      return kept;
    }
  }

  /** Adds an entry to a mount whose scan is over; references go through {@link #store}. */
  public void add(Mount mount, Slot slot, int sort, long before, long after) {
    mount.entries = append(mount.entries, sort | slot.index, before, after);
  }

  private int append(int previous, int tag, long before, long after) {
    int entry = size;
    long[] data = this.data;
    if (entry + STEP > data.length) {
      data = grow();
    }
    data[entry + 2] = after;
    data[entry + 1] = before;
    data[entry] = (long) previous << 32 | tag;
    size = entry + STEP;
    return entry;
  }

  /**
   * Apart, so that the JIT compiler finds {@link #append} small enough for every field of a scan.
   */
  private long[] grow() {
    data = Arrays.copyOf(data, data.length * 2);
    return data;
  }

  public long store(@Nullable Object value) {
    if (objectCount == objects.length) {
      objects = Arrays.copyOf(objects, objectCount * 2);
    }
    objects[objectCount] = value;
    return objectCount++;
  }

  /** A number above that of every entry so far. */
  public int end() {
    return size;
  }

  /** The id of an entry's mount, until the log is linked. */
  public int idOf(int entry) {
    return (int) (data[entry] >>> 32);
  }

  /** Gives a mount the run of scanned entries that starts there, and returns the end of the run. */
  public int link(Mount mount, int first) {
    int entry = first;
    for (; entry < size && idOf(entry) == mount.id; entry += STEP) {
      data[entry] = (long) mount.entries << 32 | tag(entry);
      mount.entries = entry;
    }
    return entry;
  }

  public int previous(int entry) {
    return (int) (data[entry] >>> 32);
  }

  /** The entry's sort and the index of its slot, or-ed: just the index for a {@link #VALUE}. */
  public int tag(int entry) {
    return (int) data[entry];
  }

  public Slot slot(Mount mount, int entry) {
    return mount.plan.slots[tag(entry) & SLOT];
  }

  /** The mount's entry with that tag, or 0. */
  public int find(Mount mount, int tag) {
    int entry = mount.entries;
    while (entry != 0 && tag(entry) != tag) {
      entry = previous(entry);
    }
    return entry;
  }

  /** Whether one of the slots has a new value or, if that counts, new contents. */
  public boolean anyChanged(Mount mount, Slot[] slots, boolean contents) {
    for (Slot slot : slots) {
      if (find(mount, slot.index) != 0 || (contents && find(mount, CONTENTS | slot.index) != 0)) {
        return true;
      }
    }
    return false;
  }

  /** The bits of an entry's old (0) or new (1) value. */
  public long bits(int entry, int side) {
    return data[entry + 1 + side];
  }

  /** An entry's old (0) or new (1) value, boxed. It is a snapshot, and so not for users. */
  public @Nullable Object value(Mount mount, int entry, int side) {
    Slot slot = slot(mount, entry);
    long bits = bits(entry, side);
    return slot.primitive ? slot.box(bits) : objects[(int) bits];
  }

  /** A copy of a {@link #value}, for users. What their code throws is passed on. */
  public @Nullable Object copy(Mount mount, int entry, int side) {
    return ValuePolicy.copy(value(mount, entry, side));
  }

  /** The {@code Changes} of those of the slots that have a new value. */
  public Object changes(Mount mount, Slot[] slots) {
    List<Object> changes = new ArrayList<>();
    for (Slot slot : slots) {
      int entry = find(mount, slot.index);
      if (entry != 0) {
        changes.add(change(mount, entry));
      }
    }
    return graph.facades.changes(mount.plan, changes, mount.is(Mount.RESTORED));
  }

  /** The {@code Change} of one entry. */
  public Object change(Mount mount, int entry) {
    String path = slot(mount, entry).name;
    return graph.facades.change(path, copy(mount, entry, 0), copy(mount, entry, 1));
  }

  public boolean isEmpty() {
    return size == FIRST;
  }

  /** Gives an entry another old value. */
  public void setBefore(int entry, long before) {
    data[entry + 1] = before;
  }

  /** Takes an entry from its mount. */
  public void remove(Mount mount, int removed) {
    int next = previous(removed);
    for (int entry = mount.entries; entry != 0; entry = previous(entry)) {
      if (previous(entry) == removed) {
        data[entry] = (long) next << 32 | tag(entry);
      }
    }
    mount.entries = mount.entries == removed ? next : mount.entries;
  }

  public void clear() {
    size = FIRST;
    dropObjects();
  }

  /** Empties it, and gives up the room that it has grown. */
  public void shrink() {
    clear();
    data = new long[64];
    objects = new Object[16];
  }

  private void dropObjects() {
    if (objectCount > 0) {
      Arrays.fill(objects, 0, objectCount, null);
      objectCount = 0;
    }
  }
}
