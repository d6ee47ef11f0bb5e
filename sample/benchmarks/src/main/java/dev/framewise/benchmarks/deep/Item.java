package dev.framewise.benchmarks.deep;

import dev.framewise.Tracked;
import java.util.ArrayList;
import java.util.List;

/** Five values, an address and two tags. */
@Tracked(key = "id")
final class Item {
  int id;
  String product = "";
  int quantity;
  long cents;
  boolean shipped;
  Address address = new Address();
  List<String> tags = new ArrayList<>();

  /** Items of one number share their strings, as an object and its copy do. */
  static Item numbered(int number) {
    Item item = new Item();
    item.id = number + 1;
    item.product = ("product " + number).intern();
    item.cents = 100L * number;
    item.shipped = number % 2 == 0;
    item.address.street = (number + " High Street").intern();
    item.address.city = "Leeds";
    item.address.postcode = number;
    item.tags.add("gift");
    item.tags.add(("batch " + number / 10).intern());
    return item;
  }

  boolean sameAs(Item other) {
    return id == other.id
        && quantity == other.quantity
        && cents == other.cents
        && shipped == other.shipped
        && product.equals(other.product)
        && address.sameAs(other.address)
        && tags.equals(other.tags);
  }
}
