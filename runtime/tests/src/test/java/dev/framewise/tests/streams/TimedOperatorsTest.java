package dev.framewise.tests.streams;

import static dev.framewise.tests.streams.Threads.awaitCollected;
import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static java.time.Duration.ofDays;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.framewise.ActivityTracker;
import dev.framewise.Events;
import dev.framewise.Subject;
import dev.framewise.Subscription;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimedOperatorsTest extends OnManualLoop {
  private static final Duration TENTH = ofMillis(100);

  private final Subject<String> input = new Subject<>();

  private Subscription record(Events<?> events) {
    return events.listen(this::stamp, cause -> stamp(cause.getMessage()), () -> stamp("done"));
  }

  private void stamp(Object signal) {
    trace.add(
        signal + "@" + loop.nanoTime() / 1_000_000 + (loop.isLoopThread() ? "" : " off the loop"));
  }

  private void sendThenWait(String value, long millis) {
    onAnotherThread(() -> input.send(value));
    advance(millis);
  }

  @Test
  void debounceGivesTheLastValueOfEachBurst() {
    record(input.debounce(TENTH, loop));
    sendThenWait("a", 99);
    sendThenWait("b", 100);
    sendThenWait(null, 500);
    traced("b@199", "null@299");
  }

  @Test
  void throttleGivesTheFirstAndThenTheLatestOfEachInterval() {
    record(input.throttle(TENTH, loop));
    sendThenWait("a", 10);
    sendThenWait("b", 10);
    sendThenWait("c", 130);
    sendThenWait("d", 350);
    sendThenWait("e", 500);
    traced("a@0", "c@100", "d@200", "e@500");
  }

  @Test
  void throttleKeepsTheFirstOfABurstBetweenTwoFrames() {
    record(input.throttle(TENTH, loop));
    List.of("a", "b", "c").forEach(input::send);
    advance(500);
    traced("a@0", "c@100");
  }

  @Test
  void delayKeepsEveryValueAndItsSpacing() {
    record(input.delay(TENTH, loop));
    sendThenWait("a", 0);
    sendThenWait("b", 30);
    sendThenWait("c", 500);
    traced("a@100", "b@100", "c@130");
  }

  @Test
  void completionFollowsWhatIsStillHeld() {
    record(input.debounce(ofMillis(10), loop));
    record(input.throttle(ofMillis(20), loop));
    record(input.delay(ofMillis(30), loop));
    onAnotherThread(
        () -> {
          input.send("a");
          input.send("b");
          input.complete();
        });
    advance(500);
    traced("a@0", "b@10", "done@10", "b@20", "done@20", "a@30", "b@30", "done@30");
  }

  @Test
  void aFailureFollowsWhatIsStillHeld() {
    record(input.delay(TENTH, loop));
    input.send("a");
    input.fail(new IOException("lost"));
    advance(500);
    traced("a@100", "lost@100");
  }

  @Test
  void anEndWithNothingHeldComesInTheNextFrame() {
    record(input.debounce(TENTH, loop));
    onAnotherThread(input::complete);
    loop.tick();
    traced("done@0");
  }

  @Test
  void aValueFedBackWithNoDelayWaitsForTheNextFrame() {
    input
        .delay(Duration.ZERO, loop)
        .listen(
            value -> {
              trace.add(value);
              input.send(value + "a");
            });
    input.send("a");
    loop.tick();
    loop.tick();
    traced("a", "aa");
  }

  @Test
  void everyCountsAtWholePeriodsFromTheStartOfListening() {
    Events<Long> ticks = Events.every(TENTH, loop);
    advance(30);
    record(ticks);
    advance(300);
    traced("0@130", "1@230", "2@330");
  }

  @Test
  void aLateFrameGetsOneTickAndTheBeatIsKept() {
    record(Events.every(TENTH, loop));
    loop.tick(ofMillis(550));
    loop.tick();
    advance(150);
    traced("0@550", "1@600", "2@700");
  }

  @Test
  void closingLeavesNoTimerHoldingTheListener() {
    List<Object> heard = new ArrayList<>();
    WeakReference<Object> listener = new WeakReference<>(heard);
    Subscription subscription =
        Events.<Object>just("a")
            .delay(TENTH, loop)
            .mergeWith(Events.every(TENTH, loop))
            .listen(heard::add);
    subscription.close();
    heard = null;
    awaitCollected(listener);
  }

  @Test
  void aClosedLoopLetsGoOfTheSource() {
    ActivityTracker tracker = new ActivityTracker();
    record(input.track(tracker).delay(TENTH, loop));
    loop.close();
    input.send("a");
    assertThat(tracker.isActive()).isFalse();
    traced();
  }

  @Test
  void aDurationTooLongForNanosecondsMeansNever() {
    Duration forever = ofSeconds(Long.MAX_VALUE);
    record(input.debounce(forever, loop));
    record(Events.every(forever, loop));
    input.send("a");
    loop.advance(ofDays(3650));
    traced();
  }

  @Test
  void negativeDurationsAndAZeroPeriodAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> input.delay(ofMillis(-1), loop))
        .withMessageContaining("negative");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Events.every(Duration.ZERO, loop))
        .withMessageContaining("period");
  }

  @Test
  void everyKeepsItsBeatWhenListeningStartsLate() {
    advance(1_000);
    Events.every(Duration.ofMillis(100), loop).listen(trace::add);
    advance(300);
    traced(0L, 1L, 2L);
  }
}
