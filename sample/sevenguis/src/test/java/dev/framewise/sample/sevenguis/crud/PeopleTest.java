package dev.framewise.sample.sevenguis.crud;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeopleTest {
  final ManualLoop loop = FrameLoop.builder().verify(true).manual();
  final PeopleObserver people = PeopleObserver.of(loop, People.examples());

  List<String> rows() {
    loop.tick();
    return people.getShown().stream().map(Person::toString).toList();
  }

  @Test
  void theFilterIsAPrefixOfTheSurnameInAnyCase() {
    people.setPrefix("ho");
    assertThat(rows()).containsExactly("Hopper, Grace");
  }

  @Test
  void selectingFillsTheFormAndUpdatingKeepsThePlace() {
    people.setSelectedId(2);
    loop.tick();
    assertThat(people.getName()).isEqualTo("Grace");
    people.setSurname("Murray");
    people.update(People::update);
    assertThat(rows()).containsExactly("Lovelace, Ada", "Murray, Grace", "Turing, Alan");
  }

  @Test
  void deletingTakesTheSelectedOfTwoNamesakes() {
    people.setSelectedId(1);
    loop.tick();
    people.update(People::create);
    assertThat(rows()).hasSize(4).endsWith("Lovelace, Ada");
    people.update(People::delete);
    assertThat(rows()).containsExactly("Lovelace, Ada", "Hopper, Grace", "Turing, Alan");
    assertThat(people.isCanDelete()).isFalse();
  }

  @Test
  void aPersonWhomTheFilterHidesCannotBeChanged() {
    people.setSelectedId(1);
    loop.tick();
    assertThat(people.isCanUpdate()).isTrue();
    people.setPrefix("T");
    assertThat(people.isCanUpdate()).isFalse();
    assertThat(people.isCanDelete()).isFalse();
  }
}
