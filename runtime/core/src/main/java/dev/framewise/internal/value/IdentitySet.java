package dev.framewise.internal.value;

import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set in insertion order that never calls its elements' equals or hashCode. */
final class IdentitySet extends AbstractSet<@Nullable Object> {
  private final IdentityHashMap<@Nullable Object, Boolean> members = new IdentityHashMap<>();
  private final List<@Nullable Object> order = new ArrayList<>();

  /** Whether its order counts when it is compared, as it did in the set that it is a copy of. */
  final boolean ordered;

  IdentitySet(boolean ordered) {
    this.ordered = ordered;
  }

  @Override
  public void clear() {
    members.clear();
    order.clear();
  }

  @Override
  public boolean add(@Nullable Object element) {
    return members.put(element, true) == null && order.add(element);
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return members.containsKey(element);
  }

  @Override
  public boolean remove(@Nullable Object element) {
    return members.remove(element) != null && order.removeIf(other -> other == element);
  }

  @Override
  public int size() {
    return order.size();
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    Iterator<@Nullable Object> elements = order.iterator();
    return new Iterator<>() {
      private @Nullable Object last;

      @Override
      public boolean hasNext() {
        return elements.hasNext();
      }

      @Override
      public @Nullable Object next() {
        last = elements.next();
        return last;
      }

      @Override
      public void remove() {
        elements.remove();
        members.remove(last);
      }
    };
  }
}
