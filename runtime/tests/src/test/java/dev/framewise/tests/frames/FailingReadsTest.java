package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.framewise.Changes;
import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.Failure;
import dev.framewise.History;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.Task;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Users' code that throws while the runtime reads or copies a value for one of its effects. */
class FailingReadsTest extends LoopFixture {

  private final RuntimeException broken = new IllegalStateException("broken");
  private boolean failing;

  private <T> T unlessFailing(T value) {
    if (failing) {
      throw broken;
    }
    return value;
  }

  private void assertReported(Object model, String member) {
    assertThat(failures())
        .extracting(Failure::cause, Failure::model, Failure::member)
        .containsExactly(tuple(broken, model, member));
  }

  class Gauge {
    @State int n;

    @Computed
    int getTwice() {
      return unlessFailing(2 * n);
    }
  }

  @Test
  void aListenerWhoseMappingThrowsIsReportedAndHearsTheNextChange() {
    var observer = FailingReadsTest_GaugeObserver.of(loop, new Gauge());
    observer.nValue().map(n -> n == 1 ? fail() : n).onChange((before, after) -> log(before, after));
    skipFrame();

    observer.setN(1);
    assertThat(frame()).isEmpty();
    assertReported(observer.model(), "n");
    observer.setN(2);
    assertThat(frame()).containsExactly("0 2");
  }

  private int fail() {
    throw broken;
  }

  @Test
  void whatAComputedMethodThrowsReachesWhoeverGetsItsLiveValue() {
    var observer = FailingReadsTest_GaugeObserver.of(loop, new Gauge());
    failing = true;
    assertThatThrownBy(observer.twiceValue()::get).isSameAs(broken);
  }

  class Saved extends Gauge {
    @OnChange(
        value = {"n", "twice"},
        debounceMillis = 300)
    void save(Changes changes) {
      log(changes);
    }
  }

  @Test
  void anOwedSaveRunsThoughOneOfItsValuesCannotBeRead() {
    Saved saved = new Saved();
    var observer = FailingReadsTest_SavedObserver.of(loop, saved);
    skipFrame();
    saved.n = 1;
    failing = true;
    observer.close();

    assertThat(frame()).containsExactly("[n: 0 -> 1]");
    assertReported(saved, "twice");
  }

  class Copied {
    @Published(copy = "copyOf")
    List<String> names = new ArrayList<>(List.of("a"));

    List<String> copyOf(List<String> list) {
      return unlessFailing(new ArrayList<>(list));
    }

    @OnChange("names")
    void changed(List<String> after) {
      log(after);
    }
  }

  @Test
  void aValueThatCannotBeCopiedOnMountingIsReportedAndToldOnceItCanBe() {
    failing = true;
    Copied copied = new Copied();
    FailingReadsTest_CopiedObserver.of(loop, copied);
    assertReported(copied, "names");

    failing = false;
    assertThat(frame()).containsExactly("[a]");
  }

  @Test
  void aStreamWhoseValueCannotBeCopiedIsReportedAndGoesOn() {
    var observer = FailingReadsTest_CopiedObserver.of(loop, new Copied());
    failing = true;
    observer.namesEvents().listen(names -> log("event", names));
    assertReported(observer.model(), "names");

    failing = false;
    assertThat(frame()).containsExactly("event [a]");
  }

  @Test
  void aSnapshotThatCannotBeCopiedThrowsButAHistoryKeepsItsSteps() {
    var observer = FailingReadsTest_CopiedObserver.of(loop, new Copied());
    History history = observer.history();
    skipFrame();
    observer.model().names.add("b");
    failing = true;
    assertThatThrownBy(observer::snapshot).isSameAs(broken);
    history.markSaved();

    failing = false;
    history.undo();
    assertThat(observer.model().names).containsExactly("a");
  }

  class Panel {
    @Child(visible = "open")
    final Gauge gauge = new Gauge();

    boolean wanted = true;

    boolean isOpen() {
      return unlessFailing(wanted);
    }
  }

  @Test
  void aChildStaysAsItIsWhileItsVisiblePathCannotBeRead() {
    Panel panel = new Panel();
    FailingReadsTest_PanelObserver.of(loop, panel);
    skipFrame();
    panel.wanted = false;
    failing = true;
    skipFrame();
    assertReported(panel, "gauge");
    assertThat(loop.dump()).doesNotContain("hidden");

    failing = false;
    skipFrame();
    assertThat(loop.dump()).contains("hidden");
  }

  class Loading {
    @State boolean running;

    void setRunning(boolean now) {
      running = unlessFailing(now);
    }

    @Task(running = "running")
    void load() {
      log("loaded");
    }
  }

  @Test
  void aTaskRunsThoughItsRunningFieldRefusesToBeSet() {
    loop = builder().taskExecutor(Runnable::run).manual();
    failing = true;
    Loading loading = new Loading();
    FailingReadsTest_LoadingObserver.of(loop, loading);

    assertThat(frame()).containsExactly("loaded");
    assertReported(loading, "load");
  }

  @Test
  void aFailureNamesItsClassMemberAndCause() {
    failing = true;
    FailingReadsTest_GaugeObserver.of(loop, new Gauge());
    assertThat(failure()).hasToString(Gauge.class.getName() + ".twice failed: " + broken);

    loop.execute(this::fail);
    failing = false;
    skipFrame();
    assertThat(failure()).hasToString("queued work failed: " + broken);
  }

  class Greeted extends Copied {
    @OnChange(value = "names", initial = true)
    void greet(List<String> names) {
      log("greet", names);
    }

    @Render
    void render() {
      log("render");
    }
  }

  @Test
  void anInitialHandlerWhoseValueCannotBeCopiedIsNotCalled() {
    Greeted greeted = new Greeted();
    FailingReadsTest_GreetedObserver.of(loop, greeted);
    failing = true;

    assertThat(frame()).containsExactly("render");
    assertReported(greeted, "names");
  }

  @Test
  void aGetterThatThrowsWhenAListenerIsAddedIsReportedAtOnce() {
    failing = true;
    loop.watch(() -> unlessFailing(1)).onChange((before, after) -> log(after));
    assertReported(null, "watch");
  }
}
