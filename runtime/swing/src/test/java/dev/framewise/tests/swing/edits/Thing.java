package dev.framewise.tests.swing.edits;

import dev.framewise.Tracked;
import java.util.ArrayList;
import java.util.List;

/** A mutable row, which equals only itself. */
@Tracked
final class Thing {
  Integer key;
  String name;
  final List<Thing> parts = new ArrayList<>();

  Thing twin() {
    Thing twin = new Thing();
    twin.key = key;
    twin.name = name;
    twin.parts.addAll(parts);
    return twin;
  }

  @Override
  public String toString() {
    return key + ":" + name;
  }
}
