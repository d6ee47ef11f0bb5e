package dev.framewise.tests.observers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.framewise.Change;
import dev.framewise.Changes;
import dev.framewise.Computed;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HandlerFormsTest extends LoopFixture {
  class Form {
    @State int a;
    @Published String b = "";
    @State double c;
    int unwatched;
    Changes named;
    Changes all;

    @OnChange({"c", "a"})
    void named(Changes changes) {
      named = changes;
      log("named");
    }

    @OnChange({"a", "b", "c"})
    void bare() {
      log("bare");
    }

    @OnChange
    void all(Changes changes) {
      all = changes;
    }
  }

  private Form form() {
    Form form = new Form();
    HandlerFormsTest_FormObserver.of(loop, form);
    skipFrame();
    return form;
  }

  @Test
  void aHandlerRunsOnceHoweverManyOfItsPathsChanged() {
    Form form = form();
    form.a = 1;
    form.b = "b";
    form.c = 2;
    assertThat(frame()).containsExactly("named", "bare");
    assertThat(form.named)
        .extracting(Change::path, Change::before, Change::after)
        .containsExactly(tuple("c", 0.0, 2.0), tuple("a", 0, 1));
    assertThat(form.all).extracting(Change::path).containsExactly("a", "b", "c");
  }

  @Test
  void changesTellWhichPathsChangedAndRefuseANameThatIsNotWatched() {
    Form form = form();
    form.a = 1;
    skipFrame();
    assertThat(form.named.has("a")).isTrue();
    assertThat(form.named.has("c")).isFalse();
    assertThat(form.named.has("b")).isFalse();
    assertThat(form.named.isEmpty()).isFalse();
    assertThat(form.named.isRestore()).isFalse();
    assertThatThrownBy(() -> form.named.has("unwatched")).hasMessageContaining("unwatched");
  }

  @Test
  void changesThatAHandlerKeptStayAsTheyWere() {
    Form form = form();
    form.a = 1;
    skipFrame();
    Changes kept = form.named;
    form.a = 2;
    form.c = 1;
    skipFrame();
    assertThat(kept).extracting(Change::path, Change::after).containsExactly(tuple("a", 1));
  }

  @Test
  void aHandlerWithNoPathRunsOnInvalidatingWithNoChanges() {
    Form form = form();
    assertThat(form.all).isNull();
    form.unwatched++;
    skipFrame();
    assertThat(form.all).isNull();
    HandlerFormsTest_FormObserver.of(loop, form).invalidate();
    assertThat(frame()).isEmpty();
    assertThat(form.all.isEmpty()).isTrue();
  }

  class Eager {
    @State int n = 5;
    @State List<String> names = List.of("a");

    @OnChange(value = "n", initial = true)
    void number(int before, int after) {
      log(before, after);
    }

    @OnChange(value = "names", initial = true)
    void names(List<String> before, List<String> after) {
      log(before, after);
    }

    @OnChange(initial = true)
    void any() {
      log("any");
    }
  }

  @Test
  void anInitialHandlerRunsInTheFirstPassWithBeforeEqualToAfter() {
    HandlerFormsTest_EagerObserver.of(loop, new Eager());
    assertThat(frame()).containsExactly("5 5", "[a] [a]", "any");
    assertThat(frame()).isEmpty();
  }

  @Test
  void itRunsOnceWithTheTrueBeforeIfTheValueChangedSinceMounting() {
    HandlerFormsTest_EagerObserver.of(loop, new Eager()).setN(6);
    assertThat(frame()).containsExactly("5 6", "[a] [a]", "any");
  }

  @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // generated code uses them
  class Secret {
    @State private byte tiny;
    @State private short small;
    @State private char letter = 'a';
    @State private long big;
    @State private float ratio;
    @State private double level;
    @State private boolean on;

    @OnMount
    private void mount() {
      log("mount");
    }

    @Computed
    private long doubled() {
      return 2 * big;
    }

    @Render("on")
    private String render() {
      log("render");
      return "ignored";
    }

    @OnChange("tiny")
    private int tiny(byte before, byte after) throws IOException {
      log(before, after);
      return 1;
    }

    @OnChange("small")
    protected void small(short before, short after) {
      log(before, after);
    }

    @OnChange("letter")
    public void letter(char before, char after) {
      log(before, after);
    }

    @OnChange("doubled")
    private void big(long before, long after) {
      log(before, after);
    }

    @OnChange("ratio")
    private void ratio(Float before, Object after) {
      log(before, after);
    }

    @OnChange("level")
    private void level(double before, double after) {
      log(before, after);
    }

    @OnChange("on")
    private void on(boolean before, boolean after) {
      log(before, after);
    }
  }

  @Test
  void membersOfAnyVisibilityAndPrimitiveTypeWorkAndResultsAreIgnored() {
    var secret = HandlerFormsTest_SecretObserver.of(loop, new Secret());
    assertThat(frame()).containsExactly("mount", "render");
    secret.setTiny((byte) -1);
    secret.setSmall((short) -300);
    secret.setLetter('z');
    secret.setBig(-(1L << 40));
    secret.setRatio(Float.NaN);
    secret.setLevel(-0.0);
    secret.setOn(true);
    assertThat(frame())
        .containsExactly(
            "render",
            "0 -1",
            "0 -300",
            "a z",
            "0 -2199023255552",
            "0.0 NaN",
            "0.0 -0.0",
            "false true");
    assertThat(secret.isOn()).isTrue();
    assertThat(frame()).isEmpty();
  }

  static class Narrow {
    @State char letter;
    @State short small;
    @State byte tiny;
    final List<Object> afters = new ArrayList<>();

    @OnChange
    void changed(Changes changes) {
      changes.forEach(change -> afters.add(change.after()));
    }
  }

  @Test
  void changesBoxEachNarrowTypeAsItself() {
    Narrow narrow = new Narrow();
    HandlerFormsTest_NarrowObserver.of(loop, narrow);
    narrow.letter = 'ж';
    narrow.small = -300;
    narrow.tiny = -3;
    loop.tick();
    assertThat(narrow.afters).containsExactly('ж', (short) -300, (byte) -3);
  }
}
