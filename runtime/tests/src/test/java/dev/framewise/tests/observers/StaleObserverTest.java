package dev.framewise.tests.observers;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.spi.Shape;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What generated code is told when it no longer fits its model or the runtime. */
class StaleObserverTest {

  static class Changed {}

  @Test
  void anObserverFromANewerProcessorNamesItsClassAndTheRemedy() {
    assertThatThrownBy(() -> Shape.of(Integer.MAX_VALUE, Changed.class))
        .hasMessageContainingAll(Changed.class.getName(), "update framewise-runtime");
  }

  @Test
  void aPrivateMemberThatHasGoneIsNamedWithTheRemedy() {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    for (Runnable reach :
        List.<Runnable>of(
            () -> Shape.fieldHandle(lookup, Changed.class, "gone", int.class),
            () -> Shape.methodHandle(lookup, Changed.class, "gone", int.class),
            () -> Shape.staticHandle(lookup, Changed.class, "gone", int.class))) {
      assertThatThrownBy(reach::run)
          .isInstanceOf(LinkageError.class)
          .hasMessageContainingAll(Changed.class.getName(), "'gone'", "compile the class again");
    }
  }
}
