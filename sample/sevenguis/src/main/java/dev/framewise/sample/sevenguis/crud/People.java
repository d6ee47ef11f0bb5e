package dev.framewise.sample.sevenguis.crud;

import dev.framewise.Binding;
import dev.framewise.Computed;
import dev.framewise.OnMount;
import dev.framewise.State;
import dev.framewise.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A list of people, a filter of it, and a form that edits the selected one. */
final class People {
  @State final List<Person> all = new ArrayList<>();
  @State String prefix = "";
  @State @Nullable Integer selectedId;

  Form<Person> form;
  Binding<String> name;
  Binding<String> surname;

  /** The form's subject while nobody is selected, so that a new person can be typed. */
  private final Person blank = new Person(0, "", "");

  private int lastId;

  People() {
    add("Ada", "Lovelace");
    add("Grace", "Hopper");
    add("Alan", "Turing");
  }

  @OnMount
  void makeForm(PeopleObserver self) {
    form = Form.of(self, self.selectedValue());
    name = form.field(p -> p.name, (p, text) -> p.name = text.strip());
    surname = form.field(p -> p.surname, (p, text) -> p.surname = text.strip());
    form.rule(() -> name.get().isBlank() && surname.get().isBlank() ? "A name is needed" : null);
  }

  @Computed
  List<Person> shown() {
    return all.stream().filter(this::matches).toList();
  }

  /** A person whom the filter hides is not selected. */
  @Computed
  Person selected() {
    return shown().stream().filter(p -> Objects.equals(p.id, selectedId)).findAny().orElse(blank);
  }

  boolean canUpdate() {
    return canDelete() && form.valid().get();
  }

  boolean canDelete() {
    return all.contains(selected());
  }

  /** What was typed goes to the new person, and not to the one who was selected. */
  void create() {
    add(name.get().strip(), surname.get().strip());
    form.reset();
    selectedId = lastId;
  }

  void delete() {
    form.reset();
    all.remove(selected());
  }

  private void add(String name, String surname) {
    all.add(new Person(++lastId, name, surname));
  }

  private boolean matches(Person person) {
    return person.surname.regionMatches(true, 0, prefix, 0, prefix.length());
  }
}
