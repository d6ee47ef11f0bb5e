import dev.framewise.*;
import java.awt.Point;
import java.util.*;

@Tracked(key = "id", ignore = "label", identity = "parent")
@TrackedType(Point.class)
class Order {
  record Note(String text, List<String> tags) {}

  private final long id;
  double discount;
  String label;
  Order parent;
  Point pin;
  final List<Note> notes = new ArrayList<>();

  private Order(long id) {
    this.id = id;
  }
}
