package dev.framewise.tests.deep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Computed;
import dev.framewise.DeepDiff;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.Tracked;
import dev.framewise.tests.deep.Orders.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Computed values that hold rows of a list whose rows give way to equal ones. */
class ReloadedRowsTest {
  static class Cart {
    @Published List<Line> lines = new ArrayList<>(List.of(new Line(1, "tea"), new Line(2, "jam")));
    final List<String> heard = new ArrayList<>();
    int sums;

    @Computed("lines")
    Line first() {
      return lines.get(0);
    }

    @Computed("first")
    Line shown() {
      return first();
    }

    @Computed("lines")
    List<Integer> quantities() {
      sums++;
      return lines.stream().map(line -> line.quantity).toList();
    }

    @OnChange("shown.quantity")
    void changed(int before, int after) {
      heard.add("cart " + before + " to " + after);
    }
  }

  static class Screen {
    @Observed final Cart cart = new Cart();

    @Computed
    Line first() {
      return cart.lines.get(0);
    }

    @OnChange("first.quantity")
    void changed(int before, int after) {
      cart.heard.add("screen " + before + " to " + after);
    }
  }

  private final ManualLoop loop = FrameLoop.manual();
  private final Screen screen = new Screen();
  private final Cart cart = screen.cart;
  private final Line old = cart.lines.get(0);

  @BeforeEach
  void mount() {
    ReloadedRowsTest_ScreenObserver.of(loop, screen);
    loop.tick();
  }

  @Test
  void pathsFollowTheNewRowAndNotTheOld() {
    cart.lines = DeepDiff.copy(cart.lines);
    old.quantity = 98;
    loop.tick();
    old.quantity = 99;
    loop.tick();
    assertThat(cart.heard).isEmpty();

    cart.lines.get(0).quantity = 5;
    loop.tick();
    assertThat(cart.heard).containsExactlyInAnyOrder("cart 1 to 5", "screen 1 to 5");
  }

  @Test
  void soTheyDoWhenAnotherRowHasChanged() {
    cart.lines = DeepDiff.copy(cart.lines);
    cart.lines.get(1).quantity++;
    loop.tick();
    old.quantity = 99;
    loop.tick();

    assertThat(cart.heard).isEmpty();
  }

  @Tracked(identity = "line")
  static class Choice {
    Line line;
  }

  static class Summary {
    @Published List<Line> lines = new ArrayList<>(List.of(new Line(1, "tea")));
    final List<Object> heard = new ArrayList<>();

    @Computed("lines")
    Choice choice() {
      Choice choice = new Choice();
      choice.line = lines.get(0);
      return choice;
    }

    @Computed("lines")
    Map<Line, Integer> ranks() {
      return Map.of(lines.get(0), 1);
    }

    @OnChange("choice.line.quantity")
    void chosenChanged(int after) {
      heard.add(after);
    }

    @OnChange("ranks")
    void ranked(Map<Line, Integer> after) {
      heard.addAll(after.keySet());
    }
  }

  @Test
  void referencesAndKeysFollowTheNewRowToo() {
    Summary summary = ReloadedRowsTest_SummaryObserver.of(loop, new Summary()).model();
    Line gone = summary.lines.get(0);
    summary.lines = DeepDiff.copy(summary.lines);
    loop.tick();
    gone.quantity = 99;
    loop.tick();

    assertThat(summary.heard).containsExactly(summary.lines.get(0));
  }

  @Test
  void aValueThatHoldsNoRowIsNotEvaluatedAgain() {
    int sums = cart.sums;
    cart.lines = DeepDiff.copy(cart.lines);
    loop.tick();

    assertThat(cart.sums).isEqualTo(sums);
  }
}
