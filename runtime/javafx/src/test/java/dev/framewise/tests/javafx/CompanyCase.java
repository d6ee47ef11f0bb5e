package dev.framewise.tests.javafx;

import dev.framewise.javafx.FxBindings;
import dev.framewise.tests.javafx.Company.Person;
import javafx.collections.ObservableList;
import org.junit.jupiter.api.BeforeEach;

/** Controls in a real window that show a {@link Company}. */
abstract class CompanyCase extends StepCase {
  final Company company = new Company();
  CompanyObserver live;

  @BeforeEach
  void mountCompany() throws Exception {
    run(() -> live = CompanyObserver.of(scene, company));
  }

  final ObservableList<Person> people() {
    return FxBindings.items(scene, live.peopleValue(), person -> person.id);
  }
}
