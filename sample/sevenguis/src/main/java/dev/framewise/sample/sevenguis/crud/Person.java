package dev.framewise.sample.sevenguis.crud;

/** The id keeps namesakes apart, and a selection on its row when the name changes. */
record Person(int id, String name, String surname) {
  @Override
  public String toString() {
    return surname.isEmpty() || name.isEmpty() ? surname + name : surname + ", " + name;
  }
}
