package dev.framewise.sample.sevenguis.crud;

import dev.framewise.Computed;
import dev.framewise.OnChange;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A list of people, a filter of it, and a form that edits the selected one. */
final class People {
  @State final List<Person> all = new ArrayList<>();
  @State String prefix = "";
  @State @Nullable Integer selectedId;
  @State String name = "";
  @State String surname = "";

  private int nextId;

  static People examples() {
    People people = new People();
    people.add("Ada", "Lovelace");
    people.add("Grace", "Hopper");
    people.add("Alan", "Turing");
    return people;
  }

  @Computed({"all", "prefix"})
  List<Person> shown() {
    return all.stream().filter(this::matches).toList();
  }

  @Computed
  boolean canCreate() {
    return !name.isBlank() || !surname.isBlank();
  }

  @Computed
  boolean canUpdate() {
    return canCreate() && canDelete();
  }

  @Computed
  boolean canDelete() {
    return selected().isPresent();
  }

  @OnChange("selectedId")
  void fillForm() {
    name = selected().map(Person::name).orElse(name);
    surname = selected().map(Person::surname).orElse(surname);
  }

  void create() {
    selectedId = add(name.strip(), surname.strip());
  }

  void update() {
    selected()
        .ifPresent(
            old -> all.set(all.indexOf(old), new Person(old.id(), name.strip(), surname.strip())));
  }

  void delete() {
    selected().ifPresent(all::remove);
  }

  private int add(String name, String surname) {
    all.add(new Person(++nextId, name, surname));
    return nextId;
  }

  /** A person whom the filter hides is not selected. */
  private Optional<Person> selected() {
    return all.stream().filter(p -> Objects.equals(p.id(), selectedId) && matches(p)).findAny();
  }

  private boolean matches(Person person) {
    return person.surname().regionMatches(true, 0, prefix, 0, prefix.length());
  }
}
