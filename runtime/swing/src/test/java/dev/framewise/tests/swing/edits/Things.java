package dev.framewise.tests.swing.edits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A list of mutable rows, and what a program may do to it. */
final class Things {
  final List<Thing> all = new ArrayList<>();
  final boolean repeatsKeys;
  private final Rig<?> rig;
  private final Random random;
  private int made;

  Things(Rig<?> rig, boolean repeatsKeys) {
    this.rig = rig;
    this.random = rig.random;
    this.repeatsKeys = repeatsKeys;
  }

  Thing make() {
    Thing thing = new Thing();
    int number = repeatsKeys ? random.nextInt(4) : ++made;
    thing.key = number == 0 ? null : number;
    thing.name = String.valueOf(random.nextInt(10));
    return thing;
  }

  void addMoves() {
    add(8);
    rig.move("add", () -> add(random.nextInt(9) == 0 ? 70 : 1));
    rig.move("remove", () -> all.removeIf(row -> row != all.get(0) && random.nextInt(5) == 0));
    rig.move("change in place", this::changeInPlace);
    if (!repeatsKeys) {
      rig.move("reload", () -> all.replaceAll(row -> random.nextBoolean() ? row.twin() : row));
    }
  }

  private void add(int count) {
    for (int i = 0; i < count; i++) {
      all.add(random.nextInt(all.size() + 1), make());
    }
  }

  /** Edits or moves some rows, and replaces none. */
  void changeInPlace() {
    switch (random.nextInt(5)) {
      case 0 -> Collections.shuffle(all, random);
      case 1 -> Collections.swap(all, random.nextInt(all.size()), random.nextInt(all.size()));
      case 2 -> all.forEach(this::rename);
      default -> random.ints(1 + random.nextInt(3), 0, all.size()).forEach(i -> rename(all.get(i)));
    }
  }

  void rename(Thing thing) {
    thing.name = String.valueOf(random.nextInt(10));
  }
}
