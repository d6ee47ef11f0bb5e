package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Compares a live container with its cells. It goes by {@code forEach}, which takes the lock of a
 * synchronized container, reorders no map, and mostly needs no iterator. The states of one value
 * hand one cursor on, so that a check allocates nothing; it is for the thread that owns the value.
 */
final class Cursor
    implements Consumer<@Nullable Object>, BiConsumer<@Nullable Object, @Nullable Object> {
  private Cells cells = Cells.Run.NONE;
  private @Nullable Object[] values = Cells.Run.NONE.values;
  private @Nullable Object[] buffer = Cells.Run.NONE.values;
  private int run;
  private int at;
  private boolean same;

  /** How many leading cells matched, when a long list last did not. Reading it on skips those. */
  private int matched;

  boolean matches(Object container, Cells kept) {
    cells = kept;
    values = kept.run(0).values;
    run = 0;
    at = 0;
    same = true;
    try {
      if (container instanceof Map<?, ?> map) {
        map.forEach(this);
      } else if (container instanceof HashSet || container instanceof LinkedList) {
        acceptAll((Collection<?>) container);
      } else {
        ((Collection<?>) container).forEach(this);
      }
      return same && at == values.length && run == kept.runCount() - 1;
    } finally {
      cells = Cells.Run.NONE;
      values = Cells.Run.NONE.values;
    }
  }

  /** The {@code forEach} of these makes an iterator, and their {@code toArray} does not. */
  private void acceptAll(Collection<?> collection) {
    int size = collection.size();
    buffer = collection.toArray(buffer.length < size ? new Object[size + size / 2] : buffer);
    for (int i = 0; i < size; i++) {
      accept(buffer[i]);
      buffer[i] = null;
    }
  }

  @SuppressWarnings("NonApiType") // See Run.isAt.
  boolean matchesList(ArrayList<?> list, Cells kept) {
    int start = 0;
    for (int i = 0; i < kept.runCount() && list.size() == kept.size(); i++) {
      Cells.Run next = kept.run(i);
      if (!next.isAt(list, start)) {
        break;
      }
      start += next.size();
    }
    matched = start;
    return start == list.size() && start == kept.size();
  }

  int matched() {
    return matched;
  }

  static boolean matchesArray(@Nullable Object[] array, Cells kept) {
    for (int run = 0, at = 0; run < kept.runCount(); run++) {
      for (Object value : kept.run(run).values) {
        if (value != array[at++]) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public void accept(@Nullable Object element) {
    if (at == values.length) {
      if (run + 1 == cells.runCount()) {
        same = false;
        return;
      }
      values = cells.run(++run).values;
      at = 0;
    }
    Object kept = values[at++];
    if (kept != element && !(kept instanceof WeakKey key && key.get() == element)) {
      same = false;
    }
  }

  @Override
  public void accept(@Nullable Object key, @Nullable Object value) {
    accept(key);
    accept(value);
  }
}
