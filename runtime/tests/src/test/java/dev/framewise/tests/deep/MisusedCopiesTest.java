package dev.framewise.tests.deep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.DeepDiff;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.tests.deep.Orders.Line;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class MisusedCopiesTest {
  static class Basket {
    @State final List<Line> lines = new ArrayList<>(List.of(new Line(1, "tea")));
    @State Line picked;
    Consumer<List<Line>> handler = after -> {};

    @State
    @SuppressWarnings("framewise")
    Point corner = new Point();

    @OnChange("lines")
    void edited(List<Line> after) {
      handler.accept(after);
    }
  }

  private final Basket basket = new Basket();

  /** Edits a line, and returns the messages of the failures that follow. */
  private List<String> failuresOf(boolean verify, Consumer<List<Line>> handler) {
    List<String> messages = new ArrayList<>();
    try (ManualLoop loop =
        FrameLoop.builder()
            .verify(verify)
            .onError(failure -> messages.add(failure.cause().getMessage()))
            .manual()) {
      MisusedCopiesTest_BasketObserver.of(loop, basket);
      loop.tick();
      basket.handler = handler;
      basket.lines.get(0).quantity++;
      loop.tick();
      loop.tick();
    }
    return messages;
  }

  @Test
  void editingATrackedObjectInTheAfterCopyIsAFailure() {
    assertThat(failuresOf(false, after -> after.get(0).quantity = 9))
        .singleElement()
        .asString()
        .contains("Basket.lines", "edited a Line", "edit the live object");
  }

  @Test
  void theListAroundItMayBeEdited() {
    assertThat(failuresOf(true, List::clear)).isEmpty();
  }

  @Test
  void verifyReportsACopyThatIsPutIntoState() {
    assertThat(failuresOf(true, after -> basket.picked = after.get(0)))
        .singleElement()
        .asString()
        .contains("Basket.picked", "is a copy");
  }

  @Test
  void aCopyMadeOnPurposeMayBePutIntoState() {
    assertThat(failuresOf(true, after -> basket.picked = DeepDiff.copy(after.get(0)))).isEmpty();
  }

  @Test
  void verifyReportsAHashCodeThatChangesInPlace() {
    assertThat(failuresOf(true, after -> basket.corner.x++))
        .singleElement()
        .asString()
        .contains("Basket.corner", "hashCode has changed");
  }
}
