package dev.framewise.tests.interactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Computed;
import dev.framewise.History;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.tests.streams.OnManualLoop;
import org.junit.jupiter.api.Test;

/** A base and a subclass whose members have the same names. */
@SuppressWarnings("UnusedMethod") // Observers call the private methods.
class SharedNamesTest extends OnManualLoop {
  class Base {
    @State private String name = "";

    void rename(String next) {
      name = next;
    }

    @Computed
    private String label() {
      return name;
    }

    @OnChange("label.length")
    private void lengthChanged(int after) {
      trace.add("base length " + after);
    }

    @Computed
    String title() {
      return "base";
    }

    @OnChange("title.length")
    private void titleChanged(int after) {
      trace.add("title length " + after);
    }

    @OnChange("name")
    private void renamed(String after) {
      trace.add("base name " + after);
    }
  }

  class Derived extends Base {
    @State private int name;

    @Computed
    private String label() {
      return "fixed";
    }

    @Override
    @Computed("name")
    String title() {
      return "x".repeat(name);
    }

    @OnChange("name")
    private void renumbered(int after) {
      trace.add("derived name " + after);
    }
  }

  @Test
  void aPathStartsAtThePrivateComputedValueOfItsOwnClass() {
    Derived model = new Derived();
    SharedNamesTest_DerivedObserver.of(loop, model);
    model.rename("ab");
    loop.tick();
    traced("base length 2", "base name ab");
  }

  @Test
  void aPathOfTheBaseFollowsAnOverrideThatHasOtherInputs() {
    SharedNamesTest_DerivedObserver.of(loop, new Derived()).setName(3);
    loop.tick();
    traced("title length 3", "derived name 3");
  }

  @Test
  void undoRestoresAHiddenFieldAndTheOneThatHidesIt() {
    Derived model = new Derived();
    var base = SharedNamesTest_BaseObserver.of(loop, model);
    var derived = SharedNamesTest_DerivedObserver.of(loop, model);
    History history = base.history();
    base.setName("ab");
    derived.setName(3);
    loop.tick();
    history.undo();
    assertThat(base.getName()).isEmpty();
    assertThat(derived.getName()).isZero();
  }
}
