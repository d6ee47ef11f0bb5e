package dev.framewise.internal.mount;

import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Slot;
import dev.framewise.spi.Calls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one pass has found, with old and new values, which so cost a mount no memory. An entry is
 * three longs: its mount's previous entry above its {@link News} tag, then both values, as bits or
 * as places in an array of references. Entries are named by their offset; 0 is none.
 */
public final class ChangeLog {
  private static final int FIRST = 1;
  private static final int STEP = 3;

  /** How many of a mount's entries a search walks, before it turns to the index. */
  private static final int SHORT_WALK = 16;

  private long[] data = new long[64];
  private int size = FIRST;
  private final ArrayList<@Nullable Object> objects = new ArrayList<>();

  /** By tag: the entry {@link #indexed} and all before it of the same mount. */
  private final IntList index;

  private int indexed;

  ChangeLog(MountTable mounts) {
    index = mounts.newList();
    mounts.onCompact(
        () -> {
          data = new long[64];
          objects.trimToSize();
        });
  }

  /** Logs a new value of a primitive field, which always changes its object. */
  public void addField(Mount mount, int slotIndex, long before, long after) {
    append(mount, News.valueTag(slotIndex), before, after);
    mount.setChanged(true);
  }

  /** Logs values as bits. */
  public void addBits(Mount mount, Slot slot, News news, long before, long after) {
    append(mount, news.tag(slot), before, after);
    if (slot.changesObject && (news == News.VALUE || news == News.CONTENTS)) {
      mount.setChanged(true);
    }
  }

  /** Logs kept values, which for a primitive slot are boxed. */
  public void add(
      Mount mount, Slot slot, News news, @Nullable Object before, @Nullable Object after) {
    addBits(mount, slot, news, store(slot, before), store(slot, after));
  }

  /** Logs news that has no values, once in a pass. */
  public void note(Mount mount, Slot slot, News news) {
    if (find(mount, slot, news) == 0) {
      addBits(mount, slot, news, 0, 0);
    }
  }

  private void append(Mount mount, int tag, long before, long after) {
    int entry = size;
    if (entry + STEP > data.length) {
      grow();
    }
    data[entry + 2] = after;
    data[entry + 1] = before;
    data[entry] = (long) mount.newestEntry() << 32 | tag;
    size = entry + STEP;
    mount.setNewestEntry(entry);
  }

  /**
   * Apart, so that the JIT compiler finds {@link #append} small enough for every field of a scan.
   */
  private void grow() {
    data = Arrays.copyOf(data, data.length * 2);
  }

  private long store(Slot slot, @Nullable Object value) {
    if (slot.primitive) {
      return Slot.bits(value);
    }
    objects.add(value);
    return objects.size() - 1L;
  }

  /** A number above that of every entry so far. */
  public int end() {
    return size;
  }

  /** The entry of the same mount before that one. */
  public int previous(int entry) {
    return (int) (data[entry] >>> 32);
  }

  public int tag(int entry) {
    return (int) data[entry];
  }

  public Slot slot(Mount mount, int entry) {
    return mount.plan.slots.get(News.slotOf(tag(entry)));
  }

  /** The mount's entry with that news of a slot, or 0. */
  public int find(Mount mount, Slot slot, News news) {
    int tag = news.tag(slot);
    int entry = mount.newestEntry();
    for (int steps = 0; entry != 0 && tag(entry) != tag; steps++) {
      if (steps == SHORT_WALK) {
        indexFrom(mount.newestEntry());
        return tag < index.size() ? index.get(tag) : 0;
      }
      entry = previous(entry);
    }
    return entry;
  }

  /** Steps take one mount at a time, so as a rule this adds only the entries that are new. */
  private void indexFrom(int newest) {
    int known = newest;
    while (known > indexed) {
      known = previous(known);
    }
    if (known != indexed) {
      index.clear();
      indexed = 0;
    }
    for (int entry = newest; entry != indexed; entry = previous(entry)) {
      index.padTo(tag(entry) + 1);
      index.set(tag(entry), Math.max(entry, index.get(tag(entry))));
    }
    indexed = newest;
  }

  /** Whether there is that news of one of the slots. */
  public boolean any(Mount mount, List<Slot> slots, News news) {
    for (int i = 0; i < slots.size(); i++) {
      if (find(mount, slots.get(i), news) != 0) {
        return true;
      }
    }
    return false;
  }

  /** The bits of an entry's value at {@link Calls#BEFORE} or {@link Calls#AFTER}. */
  public long bits(int entry, int side) {
    return data[entry + 1 + side];
  }

  /** That value as it is kept, and so not for users. */
  public @Nullable Object kept(Slot slot, int entry, int side) {
    long bits = bits(entry, side);
    return slot.primitive ? slot.box(bits) : objects.get((int) bits);
  }

  /** Takes a mount's entries from it, so that they can be logged anew. */
  public void forget(Mount mount) {
    mount.setNewestEntry(0);
    mount.setChanged(false);
  }

  public void clear() {
    size = FIRST;
    indexed = 0;
    index.clear();
    if (!objects.isEmpty()) {
      objects.clear();
    }
  }
}
