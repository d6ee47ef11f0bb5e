package dev.framewise.tests.tasks;

import static dev.framewise.tests.streams.Threads.PATIENCE;
import static dev.framewise.tests.streams.Threads.await;
import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.History;
import dev.framewise.OnMount;
import dev.framewise.State;
import dev.framewise.Task;
import dev.framewise.Tracked;
import dev.framewise.tests.streams.Threads;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTaskTest extends WithHeldTasks {
  @Tracked
  static class Row {
    String text = "a";
  }

  static class Report {
    @State String result = "none";
    @State boolean running;

    @Task(manual = true, into = "result", running = "running")
    public String export(List<Row> rows, int copies) {
      return (rows.size() + rows.get(0).text).repeat(copies);
    }
  }

  static class Worker {
    @State String result = "none";

    @Task(manual = true, into = "result")
    String work(Supplier<String> job) {
      return job.get();
    }

    @Task(manual = true, into = "result")
    @SuppressWarnings("UnusedMethod") // The observer calls it.
    private CompletionStage<String> fetch(CompletionStage<String> stage) {
      return stage;
    }

    @Task(manual = true, into = "result", whileVisible = true)
    String join(String... words) {
      return String.join(" ", words);
    }
  }

  static class Eager extends Worker {
    @OnMount
    void mounted(ManualTaskTest_EagerObserver observer) {
      observer.startJoin("at", "once");
    }
  }

  static class Overriding extends Worker {
    @Override
    @Task(manual = true, into = "result")
    String work(Supplier<String> job) {
      return "overridden";
    }
  }

  static class Search {
    @State String query = "a";
    @State String hits = "none";
    @State boolean running;

    @Task(
        id = "query",
        into = "hits",
        running = "running",
        debounceMillis = 100,
        whileVisible = true)
    String find(String text) {
      return text;
    }
  }

  static class Crowded {
    @State int startDate;

    @Task
    void dateValue() {}

    @Task
    void load() {}

    @Task(id = "startDate")
    void load(int date) {}
  }

  private final List<Row> rows = new ArrayList<>(List.of(new Row()));

  private ManualTaskTest_ReportObserver report() {
    ManualTaskTest_ReportObserver report = ManualTaskTest_ReportObserver.of(loop, new Report());
    loop.tick();
    return report;
  }

  private ManualTaskTest_SearchObserver search() {
    ManualTaskTest_SearchObserver search = ManualTaskTest_SearchObserver.of(loop, new Search());
    finishTasks();
    return search;
  }

  @Test
  void itRunsOnlyWhenToldWithCopiesMadeAtTheCallOnAnyThread() {
    ManualTaskTest_ReportObserver report = report();
    assertThat(held).isEmpty();
    onAnotherThread(() -> report.startExport(rows, 2));
    rows.get(0).text = "later";
    rows.add(new Row());
    loop.tick();
    assertThat(report.isRunning()).isTrue();
    finishTasks();

    assertThat(report.getResult()).isEqualTo("1a1a");
    assertThat(report.isRunning()).isFalse();
  }

  @Test
  void itsResultIsAnEdit() {
    ManualTaskTest_ReportObserver report = report();
    History history = report.history();
    report.startExport(rows, 1);
    finishTasks();
    assertThat(history.modified().get()).isTrue();
    history.undo();

    assertThat(report.getResult()).isEqualTo("none");
  }

  @Test
  void aCancelFromAnyThreadDropsEvenAResultThatHasArrived() {
    ManualTaskTest_ReportObserver report = report();
    report.startExport(rows, 1);
    loop.tick();
    runTasks();
    onAnotherThread(report::cancelExport);
    finishTasks();

    assertThat(report.getResult()).isEqualTo("none");
    assertThat(report.isRunning()).isFalse();
  }

  @Test
  void aRunThatNeverBeganHoldsUpNoOther() {
    ManualTaskTest_ReportObserver report = report();
    report.startExport(rows, 1);
    loop.tick();
    report.startExport(rows, 2);
    finishTasks();

    assertThat(report.getResult()).isEqualTo("1a1a");
  }

  @Test
  void aNewRunBeginsWhenTheReplacedOneHasReturned() {
    ManualTaskTest_WorkerObserver worker = ManualTaskTest_WorkerObserver.of(loop, new Worker());
    CountDownLatch begun = new CountDownLatch(1);
    Semaphore mayReturn = new Semaphore(0);
    worker.startWork(
        () -> {
          begun.countDown();
          mayReturn.acquireUninterruptibly();
          trace.add("interrupted: " + Thread.interrupted());
          return "first";
        });
    loop.tick();
    Runnable first = held.remove();
    CompletableFuture<Void> returned = CompletableFuture.runAsync(first, Threads::start);
    await(begun);
    worker.startWork(() -> "second");
    loop.tick();
    worker.cancelWork();
    worker.startWork(() -> "third");
    loop.tick();
    assertThat(held).isEmpty();

    mayReturn.release();
    assertThat(returned).succeedsWithin(PATIENCE);
    finishTasks();
    traced("interrupted: true");
    assertThat(worker.getResult()).isEqualTo("third");
  }

  @Test
  void aNewRunWaitsForAStageThatCannotBeCancelled() {
    ManualTaskTest_WorkerObserver worker = ManualTaskTest_WorkerObserver.of(loop, new Worker());
    CompletableFuture<String> first = new CompletableFuture<>();
    worker.startFetch(first.minimalCompletionStage());
    finishTasks();
    worker.startFetch(CompletableFuture.completedStage("second"));
    finishTasks();
    assertThat(worker.getResult()).isEqualTo("none");
    first.complete("first");
    finishTasks();

    assertThat(worker.getResult()).isEqualTo("second");
  }

  @Test
  void aMountHookCanStartAnInheritedTask() {
    ManualTaskTest_EagerObserver eager = ManualTaskTest_EagerObserver.of(loop, new Eager());
    finishTasks();

    assertThat(eager.getResult()).isEqualTo("at once");
  }

  @Test
  void anObserverOfTheBaseStartsTheOverride() {
    ManualTaskTest_WorkerObserver worker = ManualTaskTest_WorkerObserver.of(loop, new Overriding());
    worker.startWork(() -> "base");
    finishTasks();

    assertThat(worker.getResult()).isEqualTo("overridden");
  }

  @Test
  void whileVisibleItIsCancelledByHidingAndAStartWaitsForAppearing() {
    ManualTaskTest_WorkerObserver worker = ManualTaskTest_WorkerObserver.of(loop, new Worker());
    worker.startJoin("cancelled");
    loop.tick();
    worker.hide();
    finishTasks();
    worker.show();
    finishTasks();
    worker.hide();
    worker.startJoin("waited");
    finishTasks();
    assertThat(worker.getResult()).isEqualTo("none");
    worker.show();
    finishTasks();

    assertThat(worker.getResult()).isEqualTo("waited");
  }

  @Test
  void anUnmountedObjectStartsNothing() {
    ManualTaskTest_ReportObserver report = report();
    report.close();
    loop.tick();
    report.startExport(rows, 1);
    loop.tick();

    assertThat(held).isEmpty();
  }

  @Test
  void anyOtherTaskStartsAgainAtOnceWithThePresentIds() {
    ManualTaskTest_SearchObserver search = search();
    search.setHits("stale");
    search.startFind();
    finishTasks();
    assertThat(search.getHits()).isEqualTo("a");

    search.setQuery("b");
    search.startFind();
    finishTasks();
    assertThat(search.getHits()).isEqualTo("b");
  }

  @Test
  void cancelledItStaysSoUntilTheNextStartOrNewId() {
    ManualTaskTest_SearchObserver search = search();
    search.setQuery("b");
    search.cancelFind();
    advance(100);
    search.hide();
    loop.tick();
    search.show();
    finishTasks();
    assertThat(search.getHits()).isEqualTo("a");
    assertThat(search.isRunning()).isFalse();

    search.startFind();
    finishTasks();
    assertThat(search.getHits()).isEqualTo("b");

    search.cancelFind();
    search.setQuery("c");
    loop.tick();
    advance(100);
    finishTasks();
    assertThat(search.getHits()).isEqualTo("c");
  }

  @Test
  void theMethodsAreAsVisibleAsTheTaskOrPackagePrivate() throws NoSuchMethodException {
    assertThat(ManualTaskTest_ReportObserver.class.getDeclaredMethod("cancelExport").getModifiers())
        .isEqualTo(Modifier.PUBLIC);
    assertThat(ManualTaskTest_WorkerObserver.class.getDeclaredMethod("cancelFetch").getModifiers())
        .isZero();
  }

  @Test
  void theyAreLeftOutWhereANameIsTakenOrShared() {
    assertThat(
            Stream.of(ManualTaskTest_CrowdedObserver.class.getDeclaredMethods())
                .filter(method -> method.getReturnType() == void.class)
                .map(Method::getName))
        .containsExactlyInAnyOrder("setStartDate", "cancelDateValue");
  }
}
