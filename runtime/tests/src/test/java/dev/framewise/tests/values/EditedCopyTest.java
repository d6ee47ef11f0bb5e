package dev.framewise.tests.values;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Failure;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.Tracked;
import dev.framewise.tests.frames.LoopFixture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Code that takes a copy for the live object is told so. */
class EditedCopyTest extends LoopFixture {
  @Tracked
  static class Line {
    int quantity;
  }

  static class Order {
    @State Line line = new Line();
    Consumer<Line> prompt = after -> {};
    Consumer<Line> late = after -> {};

    @OnChange("line")
    void changed(Line after) {
      prompt.accept(after);
    }

    @OnChange(value = "line", debounceMillis = 10)
    void saved(Line after) {
      late.accept(after);
    }
  }

  private final Order order = new Order();

  private void edit() {
    order.line.quantity++;
    loop.advance(ofMillis(10));
  }

  @Test
  void aHandlerThatEditsItsNewValueFailsAndTheLiveObjectIsAsItWas() {
    EditedCopyTest_OrderObserver.of(loop, order);
    order.prompt = after -> after.quantity = 5;
    order.late = after -> after.quantity = 6;
    edit();

    assertThat(failures()).extracting(Failure::member).containsExactly("changed", "saved");
    assertThat(order.line.quantity).isEqualTo(1);
  }

  @Test
  void soDoesAListener() {
    EditedCopyTest_OrderObserver.of(loop, order)
        .lineValue()
        .onChange((before, after) -> after.quantity = 5);
    edit();

    assertThat(failure().cause()).hasMessageContaining("copy");
  }

  @Test
  void verifyingReportsACopyThatIsPutIntoState() {
    loop = builder().verify(true).manual();
    EditedCopyTest_OrderObserver.of(loop, order);
    order.prompt = after -> order.line = after;
    order.line.quantity++;
    loop.tick();

    assertThat(failure().cause()).hasMessageContaining("copy");
  }
}
