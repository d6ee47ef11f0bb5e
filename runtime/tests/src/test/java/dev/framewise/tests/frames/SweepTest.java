package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.OnReceive;
import dev.framewise.OnUnmount;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SweepTest extends LoopFixture {
  /** Counts how often the loop looks at its owner. */
  static final class Gauge {
    int reads;

    int level() {
      reads++;
      return 0;
    }
  }

  @ObserverOptions(sweep = false)
  class Quiet {
    @Published int n;
    @State int echo;
    @State final Gauge gauge = new Gauge();
    @Observed Source source;
    final Subject<Integer> inbox = new Subject<>();

    @OnChange("n")
    void changed(int before, int after) {
      log("n", before, after);
      echo = after == 7 ? 7 : echo;
    }

    @OnChange("echo")
    void echoed(int after) {
      log("echo", after);
    }

    @OnChange("gauge.level")
    void gauged() {}

    @OnReceive("inbox")
    void receive(int value) {
      n = value;
    }

    @OnDisappear
    void disappear() {
      n = -1;
    }
  }

  static class Source {
    @Published int shown;
    @State int own;
  }

  final Quiet quiet = new Quiet();
  final SweepTest_QuietObserver observer = SweepTest_QuietObserver.of(loop, quiet);

  @BeforeEach
  void start() {
    skipFrame();
  }

  @Test
  void aPlainWriteWaitsForAnyRouteThatHasTheObjectChecked() {
    List<Runnable> routes =
        List.of(
            () -> observer.setEcho(0),
            () -> observer.echoBinding().set(0),
            () -> observer.update(model -> {}),
            observer::invalidate);
    for (Runnable route : routes) {
      quiet.n++;
      assertThat(frame()).isEmpty();
      route.run();
      assertThat(frame()).containsExactly("n " + (quiet.n - 1) + " " + quiet.n);
    }
  }

  @Test
  void whatItsOwnHandlerWritesIsSeen() {
    observer.setN(7);
    assertThat(frame()).containsExactly("n 0 7", "echo 7");
  }

  @Test
  void whatItsOwnReceiverWritesIsSeen() {
    quiet.inbox.send(3);
    assertThat(frame()).containsExactly("n 0 3");
  }

  @Test
  void whatItsOwnHookWritesIsSeen() {
    observer.hide();
    assertThat(frame()).containsExactly("n 0 -1");
  }

  @Test
  void aPublishedChangeOfWhatItHoldsHasItChecked() {
    observer.update(model -> model.source = new Source());
    skipFrame();
    quiet.n = 1;
    quiet.source.own++;
    assertThat(frame()).isEmpty();
    quiet.source.shown++;
    assertThat(frame()).containsExactly("n 0 1");
  }

  @ObserverOptions(sweep = false)
  static class Table {
    @Child final List<Quiet> rows = new ArrayList<>();
  }

  @Test
  void aChangeLooksAtNoOtherObject() {
    Table table = new Table();
    Stream.generate(Quiet::new).limit(1_000).forEach(table.rows::add);
    SweepTest_TableObserver.of(loop, table);
    skipFrame();
    table.rows.forEach(row -> row.gauge.reads = 0);

    Quiet chosen = table.rows.get(500);
    SweepTest_QuietObserver.of(loop, chosen).setN(1);

    assertThat(frame()).containsExactly("n 0 1");
    assertThat(table.rows).filteredOn(row -> row.gauge.reads > 0).containsExactly(chosen);
  }

  static class Reporter {
    final BlockingQueue<Integer> heard = new LinkedBlockingQueue<>();
    @State int n;

    @OnChange("n")
    void changed(int after) {
      heard.add(after);
    }
  }

  @Test
  void aLoopOnItsOwnThreadSeesAPlainWriteOfAnyWorkThatRanThere() throws Exception {
    try (FrameLoop started = FrameLoop.start()) {
      Reporter reporter = new Reporter();
      SweepTest_ReporterObserver.of(started, reporter);
      started.execute(() -> reporter.n = 1);
      assertThat(reporter.heard.poll(1, TimeUnit.MINUTES)).isEqualTo(1);
      started.afterFrame(() -> reporter.n = 2);
      assertThat(reporter.heard.poll(1, TimeUnit.MINUTES)).isEqualTo(2);
    }
  }

  class Numbered {
    final int number;
    @State int n;

    Numbered(int number) {
      this.number = number;
    }

    @OnChange("n")
    void changed(int after) {
      log(number, after);
    }
  }

  @ObserverOptions(sweep = false)
  class UnsweptNumbered extends Numbered {
    UnsweptNumbered(int number) {
      super(number);
    }
  }

  @Test
  void whenMostObjectsHaveGoneTheRestKeepTheirOrderAndTheirWayOfBeingChecked() {
    var observers =
        IntStream.range(0, 300)
            .mapToObj(
                i ->
                    SweepTest_NumberedObserver.of(
                        loop, i == 200 ? new UnsweptNumbered(i) : new Numbered(i)))
            .toList();
    var kept = List.of(observers.get(100), observers.get(200), observers.get(299));
    observers.stream().filter(each -> !kept.contains(each)).forEach(each -> each.close());
    skipFrame();

    observers.forEach(each -> each.model().n = 1);
    assertThat(frame()).containsExactly("100 1", "299 1");

    SweepTest_NumberedObserver.of(loop, new Numbered(300)).setN(2);
    kept.forEach(each -> SweepTest_NumberedObserver.of(loop, each.model()).setN(2));
    assertThat(frame()).containsExactly("100 2", "200 2", "299 2", "300 2");
  }

  @ObserverOptions(sweep = false)
  class Shelf {
    @State int n;
    @Child Shelf part;

    @OnChange("n")
    void changed(int after) {
      log("shelf", after);
    }

    @OnUnmount
    void unmounted() {
      log("shelf unmounted");
    }
  }

  @Test
  void whatAnUpdateWritesAfterFramesHaveRunBeneathItIsSeen() {
    SweepTest_ShelfObserver.of(loop, new Shelf())
        .update(
            shelf -> {
              skipFrame();
              shelf.n = 1;
            });
    assertThat(frame()).containsExactly("shelf 1");
  }

  @Test
  void anObserverOfAChildThatTheSameUpdateHasJustAddedHoldsNothing() {
    var parent = SweepTest_ShelfObserver.of(loop, new Shelf());
    skipFrame();
    parent.update(
        shelf -> {
          shelf.part = new Shelf();
          SweepTest_ShelfObserver.of(loop, shelf.part);
        });
    skipFrame();
    parent.update(shelf -> shelf.part = null);
    assertThat(frame()).containsExactly("shelf unmounted");
  }
}
