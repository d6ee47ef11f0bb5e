package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.LiveValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/** Rows that come, go, move and change, and a selection of one's key. */
abstract class RowsRig extends Rig<Integer> {
  /** The serial number tells the test which row is which, whatever their keys. */
  record Item(int serial, Integer key, String name) {}

  final List<Item> items = new ArrayList<>();
  final LiveValue<List<Item>> rows = loop.watch(() -> items);
  final boolean repeatsKeys;
  private int serials;

  /** The row that a person chose, until it goes or the program selects another key. */
  private Item chosen;

  RowsRig(Random random, boolean repeatsKeys) {
    super(random);
    this.repeatsKeys = repeatsKeys;
  }

  /** The rows that the control shows, in its order. */
  abstract List<Item> shown();

  /** The selected place in {@link #shown}, or -1. */
  abstract int selectedIndex();

  abstract void select(int index);

  abstract void clearSelection();

  final void addRowMoves() {
    add(8);
    move("add", () -> add(1));
    move("add many", () -> add(random.nextInt(5) == 0 ? 70 : 2));
    move("remove", () -> remove(1));
    move("remove many", () -> remove(items.size() / 2));
    move("swap", () -> Collections.swap(items, place(), place()));
    move("shuffle", () -> Collections.shuffle(items, random));
    move("rename", () -> rename(any(items), name()));
    move("write the key", this::writeKey);
    move("click", this::click);
    move("deselect", this::deselect);
  }

  private int place() {
    return random.nextInt(items.size());
  }

  final String name() {
    return "name " + random.nextInt(10);
  }

  private void add(int count) {
    for (int i = 0; i < count; i++) {
      int number = repeatsKeys ? random.nextInt(4) : serials + 1;
      Item item = new Item(serials++, number == 0 ? null : number, name());
      items.add(random.nextInt(items.size() + 1), item);
    }
    settleTwins();
  }

  private void remove(int count) {
    for (int i = 0; i < count && items.size() > 1; i++) {
      Item gone = items.remove(place());
      if (chosen != null && gone.serial() == chosen.serial()) {
        chosen = null;
      }
    }
    settleTwins();
  }

  final void rename(Item item, String name) {
    settleTwins();
    items.set(items.indexOf(item), new Item(item.serial(), item.key(), name));
    settleTwins();
  }

  /** Nothing could tell a replaced row from a new one of its key, if others came or moved too. */
  private void settleTwins() {
    if (repeatsKeys) {
      loop.tick();
    }
  }

  final Item present(Item row) {
    return items.stream().filter(item -> item.serial() == row.serial()).findAny().orElse(null);
  }

  private void writeKey() {
    value = random.nextInt(5) == 0 ? null : any(items).key();
    chosen = null;
  }

  private void click() {
    List<Item> shown = shown();
    int index = shown.isEmpty() ? -1 : random.nextInt(shown.size());
    if (index >= 0 && index != selectedIndex()) {
      expectEdit(shown.get(index).key());
      chosen = present(shown.get(index));
      select(index);
    }
  }

  private void deselect() {
    if (selectedIndex() >= 0) {
      expectEdit(null);
      chosen = null;
      clearSelection();
      frame();
    }
  }

  @Override
  void checkShown() {
    List<Item> shown = shown();
    Item selected = selectedIndex() < 0 ? null : shown.get(selectedIndex());
    if (chosen != null) {
      assertThat(selected).isEqualTo(shown.contains(present(chosen)) ? present(chosen) : null);
    } else if (selected != null) {
      assertThat(selected.key()).isEqualTo(value);
    } else if (value != null && shown.size() == items.size()) {
      assertThat(shown).noneMatch(item -> Objects.equals(item.key(), value));
    }
  }
}
