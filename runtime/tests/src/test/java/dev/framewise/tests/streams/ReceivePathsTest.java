package dev.framewise.tests.streams;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Events;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.OnReceive;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.Subject;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReceivePathsTest extends OnManualLoop {
  static class Store {
    @Published int count;
    final Subject<String> notes = new Subject<>();
    int calls;

    Events<String> shouted() {
      calls++;
      return notes.map(note -> note + "!");
    }
  }

  class Holder {
    @Observed Store store = new Store();

    @OnReceive("store.count")
    void counted(int count) {
      trace.add(count);
    }

    @OnReceive("store.shouted")
    void noted(String note) {
      trace.add(note);
    }
  }

  class Parent {
    @Child Store child = new Store();

    @OnReceive("child.count")
    void counted(int count) {
      trace.add(count);
    }
  }

  class Neighbour {
    final Store store = new Store();

    @OnReceive("store.count")
    void counted(int count) {
      trace.add(count);
    }
  }

  class Own {
    @Published int count;

    @OnReceive("count")
    void received(int value) {
      trace.add("received " + value);
    }

    @OnChange("count")
    void changed(int value) {
      trace.add("changed " + value);
    }
  }

  class Clock {
    @State long seconds;

    @OnMount
    void mounted() {
      trace.add("mounted");
    }

    Events<Long> ticks() {
      trace.add("called");
      return Events.every(ofSeconds(1), loop);
    }

    @OnReceive("ticks")
    void ticked(long tick) {
      seconds = tick + 1;
    }

    @Render
    void render() {
      trace.add(seconds);
    }
  }

  @ObserverOptions(sweep = false)
  class Quiet {
    final Subject<String> input = new Subject<>();
    @State String text = "";

    @OnReceive("input")
    void received(String value) {
      text = value;
    }

    @OnChange("text")
    void changed(String value) {
      trace.add(value);
    }
  }

  class Broken {
    Events<String> source() {
      return Signals.boom("no source");
    }

    @OnReceive("source")
    void received() {
      trace.add("received");
    }

    @Render
    void render() {
      trace.add("render");
    }
  }

  @Test
  void anOwnPublishedFieldGivesEveryAssignmentWhileChangesCoalesce() {
    Own own = new Own();
    var observer = ReceivePathsTest_OwnObserver.of(loop, own);
    loop.tick();
    traced("received 0");
    observer.setCount(1);
    observer.setCount(1);
    observer.setCount(2);
    loop.tick();
    traced("received 1", "received 1", "received 2", "changed 2");
    own.count = 3;
    loop.tick();
    traced("changed 3", "received 3");
  }

  @Test
  void aHeldModelsFieldAndMethodAreFollowedToItsReplacement() {
    Holder holder = new Holder();
    Store first = holder.store;
    ReceivePathsTest_HolderObserver.of(loop, holder);
    var firstObserver = ReceivePathsTest_StoreObserver.of(loop, first);
    firstObserver.setCount(1);
    first.notes.send("a");
    loop.tick();
    traced(0, 1, "a!");

    holder.store = new Store();
    holder.store.count = 10;
    loop.tick();
    firstObserver.setCount(2);
    first.notes.send("old");
    holder.store.notes.send("b");
    loop.tick();
    traced(10, "b!");
    assertThat(List.of(first.calls, holder.store.calls)).containsOnly(1);
  }

  @Test
  void aNullOnTheWayIsNoSubscriptionUntilItIsFilled() {
    Holder holder = new Holder();
    Store store = holder.store;
    holder.store = null;
    ReceivePathsTest_HolderObserver.of(loop, holder);
    loop.tick();
    traced();
    holder.store = store;
    loop.tick();
    traced(0);
    holder.store = null;
    loop.tick();
    store.notes.send("unheard");
    loop.tick();
    traced();
  }

  @Test
  void aMethodIsCalledOnceAfterMountingAndItsTimerStopsOnUnmounting() {
    var observer = ReceivePathsTest_ClockObserver.of(loop, new Clock());
    advance(2_000);
    observer.invalidate();
    loop.tick();
    observer.close();
    advance(5_000);
    traced("mounted", "called", 0L, 1L, 2L, 2L);
  }

  @Test
  void anObjectThatIsNotSweptIsCheckedAfterItReceives() {
    Quiet quiet = new Quiet();
    ReceivePathsTest_QuietObserver.of(loop, quiet);
    loop.tick();
    quiet.input.send("a");
    loop.tick();
    traced("a");
  }

  @Test
  void aSourceMethodThatThrowsIsReportedAndTheObjectLives() {
    ReceivePathsTest_BrokenObserver.of(loop, new Broken());
    loop.tick();
    traced("render");
    assertThat(takeFailures())
        .extracting(failure -> failure.cause().getMessage())
        .containsOnly("no source");
  }

  @Test
  void aChildsPublishedFieldIsReceived() {
    Parent parent = new Parent();
    ReceivePathsTest_ParentObserver.of(loop, parent);
    loop.tick();
    parent.child.count = 1;
    loop.tick();
    parent.child = new Store();
    loop.tick();
    traced(0, 1, 0);
  }

  @Test
  void aModelThatOthersHoldIsReceivedWheneverItIsMounted() {
    Neighbour neighbour = new Neighbour();
    ReceivePathsTest_NeighbourObserver.of(loop, neighbour);
    for (int count = 1; count <= 2; count++) {
      neighbour.store.count = count;
      var store = ReceivePathsTest_StoreObserver.of(loop, neighbour.store);
      loop.tick();
      store.close();
      loop.tick();
    }
    traced(1, 2);
  }
}
