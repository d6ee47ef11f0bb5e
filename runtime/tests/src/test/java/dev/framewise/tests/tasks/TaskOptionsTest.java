package dev.framewise.tests.tasks;

import static dev.framewise.tests.streams.Threads.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Task;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TaskOptionsTest extends WithHeldTasks {
  class Typed {
    @State String query = "a";
    @State boolean loading;

    @Task(id = "query", running = "loading", debounceMillis = 300)
    void search(String text) {
      trace.add(text);
    }
  }

  class Tab {
    @State int page;
    @State boolean loading;

    @Task(id = "page", running = "loading", whileVisible = true)
    void load(int number) {
      trace.add(number);
    }
  }

  static class Tabs {
    @Child(visible = "open")
    Tab tab;

    @State boolean open;
  }

  class Ids {
    @State final List<String> tags = new ArrayList<>();
    @State int page;

    @Task(id = {"tags", "page"})
    void load(List<String> chosen, int number) {
      trace.add(chosen + " " + number);
    }

    @Task(id = "tags.size")
    void count() {
      trace.add("count");
    }
  }

  class Pooled {
    Executor pool;
    @State boolean loading;

    @Task(executor = "pool", running = "loading")
    void work() {
      trace.add("work");
    }
  }

  static class Clamped {
    @Published int percent;

    void setPercent(int value) {
      percent = Math.min(value, 100);
    }

    @Task(into = "percent")
    int measure() {
      return 150;
    }
  }

  static class Picky {
    @State int value;
    @State boolean loading;

    void setValue(int given) {
      throw new IllegalArgumentException("refused " + given);
    }

    @Task(into = "value", running = "loading")
    int measure() {
      return 1;
    }
  }

  static class Unguarded {
    @Task
    void work() {
      throw new AssertionError("broken");
    }
  }

  static class Narrow {
    @State IOException failure;

    @Task(error = "failure")
    void work() {
      throw new IllegalStateException("another kind");
    }
  }

  @ObserverOptions(sweep = false)
  class Chain {
    @State int t;

    @Task(id = "t", into = "t")
    int next(int value) {
      return value + 1;
    }

    @OnChange("t")
    void changed(int value) {
      trace.add(value);
    }
  }

  @Test
  void theFirstRunIsNotDebouncedAndLaterOnesWaitForQuietWhileRunning() {
    Typed typed = new Typed();
    TaskOptionsTest_TypedObserver.of(loop, typed);
    finishTasks();
    traced("a");
    typed.query = "b";
    advance(299);
    typed.query = "c";
    advance(299);
    assertThat(held).isEmpty();
    assertThat(typed.loading).isTrue();
    advance(1);
    finishTasks();
    traced("c");
    assertThat(typed.loading).isFalse();
  }

  @Test
  void aNewIdCancelsTheRunAtOnceAndUnmountingCancelsTheWait() {
    Typed typed = new Typed();
    var observer = TaskOptionsTest_TypedObserver.of(loop, typed);
    loop.tick();
    typed.query = "b";
    finishTasks();
    observer.close();
    advance(1_000);
    finishTasks();
    traced();
  }

  @Test
  void whileVisibleIsCancelledOnHidingAndStartsOnAppearing() {
    Tab tab = new Tab();
    var observer = TaskOptionsTest_TabObserver.of(loop, tab);
    loop.tick();
    observer.hide();
    finishTasks();
    assertThat(tab.loading).isFalse();
    tab.page = 1;
    finishTasks();
    traced();
    observer.show();
    finishTasks();
    traced(1);
    observer.hide();
    observer.show();
    finishTasks();
    traced();
  }

  @Test
  void whileVisibleWaitsForAChildThatStartsHidden() {
    Tabs tabs = new Tabs();
    tabs.tab = new Tab();
    TaskOptionsTest_TabsObserver.of(loop, tabs);
    finishTasks();
    traced();
    tabs.open = true;
    finishTasks();
    traced(0);
  }

  @Test
  void idsArriveAsCopiesAndEachTaskFollowsItsOwn() {
    Ids ids = new Ids();
    ids.tags.add("a");
    TaskOptionsTest_IdsObserver.of(loop, ids);
    loop.tick();
    ids.tags.add("b");
    runTasks();
    traced("[a] 0", "count");
    finishTasks();
    traced("[a, b] 0", "count");
    ids.page = 1;
    finishTasks();
    traced("[a, b] 1");
  }

  @Test
  void aNamedExecutorIsUsedInsteadOfTheLoops() {
    List<Runnable> own = new ArrayList<>();
    Pooled pooled = new Pooled();
    pooled.pool = own::add;
    TaskOptionsTest_PooledObserver.of(loop, pooled);
    finishTasks();
    traced();
    own.forEach(Runnable::run);
    traced("work");
  }

  @Test
  void anExecutorThatRefusesFailsTheRun() {
    Pooled pooled = new Pooled();
    pooled.pool =
        work -> {
          throw new RejectedExecutionException("full");
        };
    TaskOptionsTest_PooledObserver.of(loop, pooled);
    loop.settle(PATIENCE);
    assertThat(pooled.loading).isFalse();
    assertThat(takeFailures()).singleElement().extracting(Failure::model).isSameAs(pooled);
  }

  @Test
  void aNullExecutorMeansTheLoops() {
    TaskOptionsTest_PooledObserver.of(loop, new Pooled());
    finishTasks();
    traced("work");
  }

  @Test
  void aResultIsWrittenAsByTheSetter() {
    var observer = TaskOptionsTest_ClampedObserver.of(loop, new Clamped());
    observer.percentWillSet().listen(value -> trace.add("will " + value));
    observer.percentEvents().listen(trace::add);
    finishTasks();
    traced(0, "will 150", 100);
  }

  @Test
  void aSetterThatRefusesTheResultIsReportedAndTheRunStillEnds() {
    Picky picky = new Picky();
    TaskOptionsTest_PickyObserver.of(loop, picky);
    finishTasks();
    assertThat(takeFailures())
        .extracting(failure -> failure.cause().getMessage())
        .containsExactly("refused 1");
    assertThat(picky.loading).isFalse();
  }

  @Test
  void withNoErrorFieldAFailureIsReportedWithItsMethod() {
    TaskOptionsTest_UnguardedObserver.of(loop, new Unguarded());
    finishTasks();
    assertThat(takeFailures())
        .singleElement()
        .satisfies(
            failure -> {
              assertThat(failure.cause()).isInstanceOf(AssertionError.class).hasMessage("broken");
              assertThat(failure.member()).contains("work");
            });
  }

  @Test
  void aFailureThatTheErrorFieldCannotHoldIsReported() {
    TaskOptionsTest_NarrowObserver.of(loop, new Narrow());
    finishTasks();
    assertThat(takeFailures())
        .extracting(failure -> failure.cause().getMessage())
        .containsExactly("another kind");
  }

  @Test
  void aTaskThatFeedsItsOwnIdAdvancesOnceAFrameFarBeyondTheRunLimit() {
    try (ManualLoop direct = FrameLoop.builder().runLimit(2).taskExecutor(Runnable::run).manual()) {
      TaskOptionsTest_ChainObserver.of(direct, new Chain());
      for (int frame = 0; frame <= 200; frame++) {
        direct.tick();
      }
      assertThat(trace).isEqualTo(IntStream.rangeClosed(1, 200).boxed().toList());
    }
  }

  class Stateless {
    final Executor pool = work -> trace.add("pooled");

    @Task(executor = "pool")
    void work() {}
  }

  @Test
  void aClassWithNoStateMayNameAnExecutor() {
    TaskOptionsTest_StatelessObserver.of(loop, new Stateless());
    loop.tick();
    traced("pooled");
  }

  @Test
  void aWaitThatIsReplacedOrUnmountedLeavesNoTimer() {
    var observer = TaskOptionsTest_TypedObserver.of(loop, new Typed());
    loop.tick();
    for (String query : List.of("b", "c")) {
      observer.setQuery(query);
      loop.tick();
      assertThat(loop.dump()).contains("timer of task search", "timers: 1");
    }
    observer.close();
    loop.tick();
    assertThat(loop.dump()).contains("timers: 0");
  }

  @Test
  void anIdThatIsSetAndSetBackInOneFrameLeavesTheRunRunning() {
    var observer = TaskOptionsTest_TypedObserver.of(loop, new Typed());
    observer.queryValue().onChange((before, after) -> observer.setQuery("a"));
    loop.tick();
    observer.setQuery("b");
    loop.tick();
    assertThat(observer.isLoading()).isTrue();

    finishTasks();
    traced("a");
    assertThat(observer.isLoading()).isFalse();
  }
}
