package dev.framewise.tests.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.framewise.Computed;
import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class VerifyTest {
  @ObserverOptions(sweep = false)
  static class Quiet {
    @State int count;
    @State final List<String> names = new ArrayList<>();
    final List<String> heard = new ArrayList<>();

    @OnChange("count")
    void changed(int before, int after) {
      heard.add(before + "->" + after);
    }
  }

  static class Priced {
    @State int amount = 1;
    int rate = 2;

    @Computed
    int getTotal() {
      return amount * rate;
    }
  }

  private final List<Failure> failures = new ArrayList<>();
  private final ManualLoop loop = FrameLoop.builder().verify(true).onError(failures::add).manual();

  @Test
  void aWriteThatNoFrameLookedAtIsReportedByNameAndWithoutItsValue() {
    Quiet quiet = new Quiet();
    VerifyTest_QuietObserver.of(loop, quiet);
    loop.tick();
    quiet.count = 4711;
    quiet.names.add("secret");
    loop.tick();

    assertThat(failures).extracting(Failure::member).containsExactly("count", "names");
    assertThat(failures.get(0).model()).isSameAs(quiet);
    assertThat(failures.get(0).cause())
        .hasMessageContainingAll("Quiet.count", "sweep = false")
        .hasMessageNotContaining("4711");
    assertThat(failures.get(1).cause()).hasMessageNotContaining("secret");
  }

  @Test
  void verifyingMovesNoSnapshot() {
    Quiet quiet = new Quiet();
    var observer = VerifyTest_QuietObserver.of(loop, quiet);
    loop.tick();
    quiet.count = 1;
    loop.tick();
    assertThat(quiet.heard).isEmpty();

    observer.invalidate();
    loop.tick();
    assertThat(quiet.heard).containsExactly("0->1");
    assertThat(failures).hasSize(1);
  }

  @Test
  void aComputedValueThatHasGoneStaleIsReported() {
    Priced priced = new Priced();
    VerifyTest_PricedObserver.of(loop, priced);
    loop.tick();
    priced.rate = 3;
    loop.tick();

    assertThat(failures).extracting(Failure::member).containsExactly("total");
    assertThat(failures.get(0).cause()).hasMessageStartingWith("Priced.total is stale");
  }

  @Test
  void properWritesAreNotReported() {
    var quiet = VerifyTest_QuietObserver.of(loop, new Quiet());
    Priced priced = new Priced();
    VerifyTest_PricedObserver.of(loop, priced);
    loop.tick();
    quiet.setCount(1);
    quiet.update(model -> model.names.add("a"));
    priced.amount = 5;
    loop.tick();

    assertThat(quiet.model().heard).containsExactly("0->1");
    assertThat(failures).isEmpty();
  }

  @Test
  void nothingIsVerifiedByDefault() {
    ManualLoop plain = FrameLoop.builder().onError(failures::add).manual();
    Quiet quiet = new Quiet();
    VerifyTest_QuietObserver.of(plain, quiet);
    plain.tick();
    quiet.count = 1;
    plain.tick();

    assertThat(failures).isEmpty();
  }

  static class Divided {
    int divisor = 1;

    @Computed
    int getShare() {
      return 6 / divisor;
    }
  }

  @Test
  void aComputedMethodThatThrowsWhenItIsVerifiedIsReportedByName() {
    Divided divided = new Divided();
    VerifyTest_DividedObserver.of(loop, divided);
    loop.tick();
    divided.divisor = 0;
    loop.tick();

    assertThat(failures)
        .extracting(Failure::member, failure -> failure.cause().getClass())
        .containsExactly(tuple("share", ArithmeticException.class));
  }

  @ObserverOptions(sweep = false)
  static class Timed {
    @State int count;
    int clock;

    @OnChange(value = "clock", passive = true)
    void timed() {}
  }

  @Test
  void aPassivePathThatHasMovedOnIsNotReported() {
    Timed timed = new Timed();
    VerifyTest_TimedObserver.of(loop, timed);
    loop.tick();
    timed.clock++;
    loop.tick();
    assertThat(failures).isEmpty();
  }

  static class Runaway {
    @State int n;

    @OnChange("n")
    void grow() {
      n++;
    }
  }

  @Test
  void whatOnErrorSetsAfterTheLastPassIsNotReported() {
    List<Runnable> reactions = new ArrayList<>();
    Consumer<Failure> onError = failure -> reactions.forEach(Runnable::run);
    ManualLoop own =
        FrameLoop.builder().verify(true).onError(onError.andThen(failures::add)).manual();
    var status = VerifyTest_QuietObserver.of(own, new Quiet());
    reactions.add(() -> status.setCount(1));
    VerifyTest_RunawayObserver.of(own, new Runaway()).setN(1);
    own.tick();
    own.tick();
    assertThat(status.model().heard).containsExactly("0->1");
    assertThat(failures).extracting(Failure::member).containsExactly("grow");
  }
}
