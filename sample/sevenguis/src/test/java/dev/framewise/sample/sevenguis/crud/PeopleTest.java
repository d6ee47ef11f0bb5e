package dev.framewise.sample.sevenguis.crud;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeopleTest {
  final ManualLoop loop = FrameLoop.builder().verify(true).manual();
  final People model = new People();
  final PeopleObserver people = PeopleObserver.of(loop, model);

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
    assertThat(model.name.get()).isEqualTo("Grace");
    model.surname.set("Murray");
    model.form.commit();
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
    assertThat(model.canDelete()).isFalse();
  }

  @Test
  void aPersonIsCreatedWithNobodySelectedOnceThereIsAName() {
    assertThat(model.form.valid().get()).isFalse();
    model.surname.set(" Noether ");
    assertThat(model.form.valid().get()).isTrue();
    assertThat(model.canUpdate()).isFalse();
    model.create();
    assertThat(rows()).hasSize(4).endsWith("Noether");
    assertThat(people.getSelected()).hasToString("Noether");
  }

  @Test
  void creatingLeavesTheSelectedPersonAsTheyWere() {
    people.setSelectedId(1);
    model.surname.set("Byron");
    model.create();
    assertThat(rows()).startsWith("Lovelace, Ada").endsWith("Byron, Ada");
    people.setSelectedId(1);
    assertThat(model.surname.get()).isEqualTo("Lovelace");
  }

  @Test
  void aPersonWhomTheFilterHidesCannotBeChanged() {
    people.setSelectedId(1);
    loop.tick();
    assertThat(model.canUpdate()).isTrue();
    people.setPrefix("T");
    assertThat(model.canUpdate()).isFalse();
    assertThat(model.canDelete()).isFalse();
  }
}
