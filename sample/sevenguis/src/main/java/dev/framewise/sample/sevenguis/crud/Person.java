package dev.framewise.sample.sevenguis.crud;

import dev.framewise.Tracked;

/** Tracked, so an edit in place updates its row. The id keeps namesakes apart. */
@Tracked(key = "id")
final class Person {
  final int id;
  String name;
  String surname;

  Person(int id, String name, String surname) {
    this.id = id;
    this.name = name;
    this.surname = surname;
  }

  @Override
  public String toString() {
    return surname.isEmpty() || name.isEmpty() ? surname + name : surname + ", " + name;
  }
}
