package dev.framewise.benchmarks.deep;

import dev.framewise.Tracked;
import java.util.ArrayList;
import java.util.List;

/** The root of the graph. */
@Tracked
final class Order {
  final List<Item> items = new ArrayList<>();

  static Order of(int size) {
    Order order = new Order();
    for (int i = 0; i < size; i++) {
      order.items.add(Item.numbered(i));
    }
    return order;
  }

  /** The hand-written compare. */
  boolean sameAs(Order other) {
    if (items.size() != other.items.size()) {
      return false;
    }
    for (int i = 0; i < items.size(); i++) {
      if (!items.get(i).sameAs(other.items.get(i))) {
        return false;
      }
    }
    return true;
  }
}
