package dev.framewise.tests.forms;

import dev.framewise.Computed;
import dev.framewise.FrameLoop;
import dev.framewise.LiveValue;
import dev.framewise.ManualLoop;
import dev.framewise.ObserverOptions;
import dev.framewise.State;
import dev.framewise.Tracked;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A book of two contacts, of which the first is selected. Nothing sweeps it. */
abstract class WithBook {
  @Tracked
  static class Contact {
    Integer id;
    String name;
    Integer age;

    Contact(Integer id, String name, Integer age) {
      this.id = id;
      this.name = name;
      this.age = age;
    }

    void rename(String next) {
      name = next;
    }

    void makeAged(Integer next) {
      if (next != null && next > 150) {
        throw new IllegalArgumentException("too old");
      }
      age = next;
    }
  }

  @ObserverOptions(sweep = false)
  static class Book {
    @State List<Contact> rows = new ArrayList<>();

    @State(undoable = false)
    int index;

    int searches;

    @Computed
    Contact selected() {
      searches++;
      return index < 0 || rows.isEmpty() ? null : rows.get(index);
    }
  }

  /** Nothing watches it, and all are equal. */
  static class Bean {
    int size;

    @Override
    public boolean equals(Object other) {
      return other instanceof Bean;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @ObserverOptions(sweep = false)
  static class Page {
    @State int size;
    @State Contact author = new Contact(9, "nobody", 0);
  }

  final ManualLoop loop = FrameLoop.manual();
  final Contact first = new Contact(1, "first", 30);
  final Contact second = new Contact(2, "second", 30);
  final Book model = new Book();
  final WithBook_BookObserver book = WithBook_BookObserver.of(loop, model);

  @BeforeEach
  void fill() {
    book.setRows(new ArrayList<>(List.of(first, second)));
    loop.tick();
  }

  @AfterEach
  void close() {
    loop.close();
  }

  void select(int index) {
    book.setIndex(index);
    loop.tick();
  }

  /** Puts an equal object in the first row's place. */
  Contact reloadFirst() {
    Contact equal = new Contact(first.id, first.name, first.age);
    book.update(it -> it.rows.set(0, equal));
    loop.tick();
    return equal;
  }

  static <V> List<V> heardFrom(LiveValue<V> value) {
    List<V> heard = new ArrayList<>();
    value.onChange((before, after) -> heard.add(after));
    return heard;
  }
}
