package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Computed;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import org.junit.jupiter.api.Test;

/** A computed value that begins or ceases to throw is news to those that read it. */
class FallbackTest extends LoopFixture {
  class Form {
    @State String text = "1";

    @Computed("text")
    int number() {
      return Integer.parseInt(text);
    }

    @Computed("number")
    String label() {
      return describe(this);
    }

    @OnChange("label")
    void show(String label) {
      log(label);
    }
  }

  class Summary {
    @Observed final Form form = new Form();

    @Computed("form.number")
    String line() {
      return describe(form);
    }

    @OnChange("line")
    void show(String line) {
      log("holder:", line);
    }
  }

  private static String describe(Form form) {
    try {
      return "is " + form.number();
    } catch (NumberFormatException e) {
      return "no number";
    }
  }

  @Test
  void readersWithAFallbackFollowInBothDirections() {
    Summary summary = new Summary();
    FallbackTest_SummaryObserver.of(loop, summary);
    skipFrame();

    summary.form.text = "x";
    assertThat(frame()).containsExactly("no number", "holder: no number");
    assertThat(failure().member()).isEqualTo("number");

    summary.form.text = "1";
    assertThat(frame()).containsExactly("is 1", "holder: is 1");
  }
}
