package dev.framewise.tests.javafx;

import dev.framewise.Child;
import dev.framewise.Published;
import dev.framewise.Tracked;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A model whose rows are edited in place. */
class Company {
  @Tracked
  static class Person {
    static int made;
    int id;
    String name = "";
    final List<Person> staff = new ArrayList<>();

    Person() {
      made++;
    }

    static Person of(int id, String name, Person... staff) {
      Person person = new Person();
      person.id = id;
      person.name = name;
      person.staff.addAll(List.of(staff));
      return person;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static class Job {
    @Published int done;

    @Override
    public String toString() {
      return done + "%";
    }
  }

  @Published final List<Person> people = new ArrayList<>();
  @Child final List<Job> jobs = new ArrayList<>();
  @Published Person boss;
  @Published Integer selected;
  @Published Set<Integer> marked = Set.of();
  @Published LocalDate founded;

  void hire(String... names) {
    for (String name : names) {
      people.add(Person.of(people.size(), name));
    }
  }
}
