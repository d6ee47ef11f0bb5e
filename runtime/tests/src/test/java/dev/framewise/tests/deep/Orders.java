package dev.framewise.tests.deep;

import dev.framewise.Tracked;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The classes of the examples. */
final class Orders {
  private Orders() {}

  @Tracked(key = "id")
  static class Line {
    int id;
    String product;
    int quantity = 1;

    Line() {}

    Line(int id, String product) {
      this.id = id;
      this.product = product;
    }
  }

  static class Customer {
    String name = "Ann";
  }

  @Tracked(
      identity = {"customer", "favourite"},
      ignore = "cache")
  static class Order {
    final List<Line> lines = new ArrayList<>();
    Map<String, Integer> prices = new HashMap<>();
    Set<Line> gifts = new HashSet<>();
    Optional<Line> extra = Optional.empty();
    Customer customer = new Customer();
    Line favourite;
    Object cache = new Object();
    transient int looks;

    static Order of(String... products) {
      Order order = new Order();
      for (String product : products) {
        order.lines.add(new Line(order.lines.size() + 1, product));
      }
      return order;
    }
  }
}
