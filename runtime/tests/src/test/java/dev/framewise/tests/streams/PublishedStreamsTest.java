package dev.framewise.tests.streams;

import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Subscription;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PublishedStreamsTest extends OnManualLoop {
  static class Meter {
    @Published private int count;
    @Published final List<String> tags = new ArrayList<>();
    @Published String name = "a";
    @Published int percent;
    @State int hidden;

    void setPercent(int value) {
      if (value < 0) {
        throw new IllegalArgumentException("negative");
      }
      percent = Math.min(value, 100);
    }
  }

  private final Meter meter = new Meter();
  private final PublishedStreamsTest_MeterObserver observer =
      PublishedStreamsTest_MeterObserver.of(loop, meter);

  @Test
  void eventsGiveTheCurrentValueThenEveryAssignmentEqualOrNot() {
    observer.setCount(1);
    observer.countEvents().listen(trace::add);
    observer.setCount(1);
    observer.countBinding().set(2);
    observer.setCount(1);
    traced(1, 1, 2, 1);
    loop.tick();
    traced();
  }

  @Test
  void willSetAndWillChangeComeBeforeTheFieldHasTheValueAndEventsAfter() {
    observer
        .countEvents()
        .skip(1)
        .listen(value -> trace.add("did " + value + ", is " + meter.count));
    observer.countWillSet().listen(value -> trace.add("will " + value + ", is " + meter.count));
    observer.willChange().listen(nothing -> trace.add("change, is " + meter.count));
    observer.setCount(7);
    traced("change, is 0", "will 7, is 0", "did 7, is 7");
  }

  @Test
  void willChangeSignalsForEveryPublishedFieldAndNoOther() {
    observer.willChange().listen(nothing -> trace.add(meter.count + meter.name));
    observer.setCount(1);
    observer.setName("b");
    observer.setHidden(1);
    traced("0a", "1a");
  }

  @Test
  void aPlainWriteHasNoBeforeAndIsSentByTheNextFrame() {
    observer.countEvents().skip(1).listen(trace::add);
    observer.countWillSet().listen(value -> trace.add("will"));
    observer.willChange().listen(nothing -> trace.add("change"));
    meter.count = 1;
    meter.count = 2;
    traced();
    loop.tick();
    loop.tick();
    traced(2);
  }

  @Test
  void aPlainWriteThatUndoesAnAssignmentIsSent() {
    loop.tick();
    observer.countEvents().skip(1).listen(trace::add);
    observer.setCount(1);
    meter.count = 0;
    loop.tick();
    traced(1, 0);
  }

  @Test
  void aListenerThatJoinsAfterAPlainWriteGetsItOnceAndSoDoOthers() {
    List<Object> early = Signals.of(observer.countEvents());
    meter.count = 1;
    List<Object> late = Signals.of(observer.countEvents());
    loop.tick();
    assertThat(early).containsExactly(0, 1);
    assertThat(late).containsExactly(1);
  }

  @Test
  void aChangeInPlaceIsSentAsACopy() {
    observer.tagsEvents().listen(trace::add);
    meter.tags.add("a");
    loop.tick();
    meter.tags.add("b");
    loop.tick();
    traced(List.of(), List.of("a"), List.of("a", "b"));
  }

  @Test
  void eventsGiveWhatTheModelsOwnSetterStoredAndNothingIfItThrew() {
    observer.percentEvents().skip(1).listen(trace::add);
    observer.setPercent(150);
    assertThatIllegalArgumentException().isThrownBy(() -> observer.setPercent(-1));
    loop.tick();
    traced(100);
  }

  @Test
  void anAssignmentDuringADeliveryAppliesAtOnceAndIsDeliveredAfterIt() {
    observer.countEvents().filter(value -> value == 1).listen(value -> observer.setCount(2));
    observer.countEvents().skip(1).listen(value -> trace.add(value + ", is " + meter.count));
    observer.setCount(1);
    loop.tick();
    traced("1, is 2", "2, is 2");
  }

  @Test
  void aWillSetValueAssignedDuringThatStreamsDeliveryComesLate() {
    observer.countWillSet().filter(value -> value == 1).listen(value -> observer.setCount(2));
    observer.countWillSet().listen(value -> trace.add(value + ", is " + meter.count));
    observer.setCount(1);
    traced("1, is 2", "2, is 2");
  }

  @Test
  void anotherThreadsListenersAndAssignmentsAreServedOnTheLoopInOrder() {
    onAnotherThread(
        () -> {
          observer.countEvents().listen(value -> trace.add(value + " " + loop.isLoopThread()));
          observer.setCount(1);
          observer.setCount(1);
        });
    loop.tick();
    traced("0 true", "1 true", "1 true");
  }

  @Test
  void twoObserversOfOneObjectShareItsStreams() {
    observer.countEvents().listen(trace::add);
    PublishedStreamsTest_MeterObserver.of(loop, meter).setCount(3);
    traced(0, 3);
  }

  @Test
  void closingAnObserverDropsItsListeners() {
    var other = PublishedStreamsTest_MeterObserver.of(loop, meter);
    observer.countEvents().listen(trace::add);
    observer.countWillSet().listen(trace::add);
    observer.willChange().listen(trace::add);
    observer.close();
    other.setCount(1);
    loop.tick();
    traced(0);
  }

  @Test
  void aRestoreReachesTheStream() {
    var start = observer.snapshot();
    observer.setCount(3);
    observer.countEvents().listen(trace::add);
    observer.restore(start);
    loop.tick();
    traced(3, 0);
  }

  @Test
  void theStreamsOfAClosedObserverOrLoopCompleteAtOnce() {
    var closed = PublishedStreamsTest_MeterObserver.of(loop, meter);
    closed.close();
    assertThat(Signals.of(closed.countEvents())).containsExactly("done");

    loop.close();
    assertThat(Signals.of(observer.countEvents())).containsExactly("done");
  }

  @Test
  void aListenerGetsTheCurrentValueAtOnceAndLeavesNothingWhenItIsClosed() {
    Subscription listening = observer.countEvents().listen(trace::add);
    traced(0);
    assertThat(loop.dump()).contains("countEvents");

    listening.close();
    assertThat(loop.dump()).doesNotContain("countEvents");
  }

  @Test
  void aListenerThatJoinsBetweenAPlainWriteAndItsUndoingHearsOfBoth() {
    loop.tick();
    meter.count = 1;
    observer.countEvents().listen(trace::add);
    meter.count = 0;
    loop.tick();
    traced(1, 0);
  }

  @Test
  void aPlainWriteThatUndoesAnAssignmentIsSentInALaterFrameToo() {
    observer.countEvents().skip(1).listen(trace::add);
    loop.tick();
    observer.setCount(1);
    meter.count = 0;
    loop.tick();
    traced(1, 0);
  }
}
