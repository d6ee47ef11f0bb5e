package dev.framewise.internal.mount;

import org.jspecify.annotations.Nullable;

/**
 * A position in a list that allows insertion anywhere and comparison in constant time. Each list
 * stands where the tree that began it was mounted, and takes the models that are put before it.
 */
public final class OrderLabel {
  private static final long END = 1L << 62;

  /** The serial of the tree that began the list. */
  public final long list;

  private long label = END / 2;
  private @Nullable OrderLabel previous;
  private @Nullable OrderLabel next;

  public OrderLabel(long list) {
    this.list = list;
  }

  /** Ascends along the list. */
  public long value() {
    return label;
  }

  public OrderLabel insertBefore() {
    OrderLabel added = new OrderLabel(list);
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
    OrderLabel first = this;
    OrderLabel last = this;
    long count = 1;
    while (true) {
      long low = first.previous == null ? 0 : first.previous.label;
      long gap = ((last.next == null ? END : last.next.label) - low) / (count + 1);
      if (gap >= count * 16 - 15) {
        for (OrderLabel place = first; place != null && count-- > 0; place = place.next) {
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
