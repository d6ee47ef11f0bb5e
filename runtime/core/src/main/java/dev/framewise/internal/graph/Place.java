package dev.framewise.internal.graph;

import org.jspecify.annotations.Nullable;

/**
 * A position in a list that allows insertion anywhere and comparison in constant time. Each list
 * stands where the tree that began it was mounted, and takes the models that are put before it.
 */
final class Place {
  private static final long END = 1L << 62;

  /** The serial of the tree that began the list. */
  final long list;

  long label = END / 2;
  private @Nullable Place previous;
  private @Nullable Place next;

  Place(long list) {
    this.list = list;
  }

  Place insertBefore() {
    Place added = new Place(list);
    added.previous = previous;
    added.next = this;
    if (previous != null) {
      previous.next = added;
    }
    previous = added;
    added.relabel();
    return added;
  }

  void remove() {
    if (previous != null) {
      previous.next = next;
    }
    if (next != null) {
      next.previous = previous;
    }
  }

  /** Spreads the smallest run around this place whose labels have room, in amortised log time. */
  private void relabel() {
    Place first = this;
    Place last = this;
    long count = 1;
    while (true) {
      long low = first.previous == null ? 0 : first.previous.label;
      long gap = ((last.next == null ? END : last.next.label) - low) / (count + 1);
      if (gap >= count * 16 - 15) {
        for (Place place = first; place != null && count-- > 0; place = place.next) {
          low += gap;
          place.label = low;
        }
        return;
      }
      for (long steps = count; steps > 0; steps--) {
        if (first.previous != null) {
          first = first.previous;
          count++;
        }
        if (last.next != null) {
          last = last.next;
          count++;
        }
      }
    }
  }
}
