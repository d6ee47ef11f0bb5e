package dev.framewise.tests.observers;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.FrameLoop;
import dev.framewise.ModelObserver;
import dev.framewise.Scope;
import dev.framewise.spi.Access;
import dev.framewise.spi.Shape;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What generated code is told when it no longer fits its model or the runtime. */
class StaleObserverTest {

  static class Changed {}

  /** Begins as the observers of release 0.1.0 do. */
  static class ChangedObserver extends ModelObserver<Changed> {
    static {
      Shape.of(1, Changed.class);
    }

    ChangedObserver(Scope scope, Changed model) {
      super(scope, model);
    }

    @Override
    protected Class<?> modelClass() {
      return Changed.class;
    }
  }

  @Test
  void anObserverOfAnEarlierReleaseIsRefusedWhenItIsFirstUsed() {
    assertThatThrownBy(() -> new ChangedObserver(FrameLoop.manual(), new Changed()))
        .isInstanceOf(LinkageError.class)
        .hasMessageContainingAll(Changed.class.getName(), "recompile");
  }

  @Test
  void soIsOneOfALaterRelease() {
    assertThatThrownBy(() -> Shape.of(Integer.MAX_VALUE, Changed.class))
        .isInstanceOf(LinkageError.class)
        .hasMessageContainingAll(Changed.class.getName(), "recompile");
  }

  @Test
  void aPrivateMemberThatHasGoneIsNamedWithTheRemedy() {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    for (Runnable reach :
        List.<Runnable>of(
            () -> Access.fieldHandle(lookup, Changed.class, "gone", int.class),
            () -> Access.methodHandle(lookup, Changed.class, "gone", int.class),
            () -> Access.staticHandle(lookup, Changed.class, "gone", int.class))) {
      assertThatThrownBy(reach::run)
          .isInstanceOf(LinkageError.class)
          .hasMessageContainingAll(Changed.class.getName(), "'gone'", "compile the class again");
    }
  }
}
