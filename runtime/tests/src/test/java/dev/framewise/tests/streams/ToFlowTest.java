package dev.framewise.tests.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.ActivityTracker;
import dev.framewise.Events;
import dev.framewise.Subject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Flow;
import org.junit.jupiter.api.Test;

class ToFlowTest {
  private final Subject<String> input = new Subject<>();
  private final ActivityTracker subscribed = new ActivityTracker();

  /** Asks for nothing until it is told to. */
  private static class Probe implements Flow.Subscriber<Object> {
    final List<Object> signals = new ArrayList<>();
    Flow.Subscription subscription;

    @Override
    public void onSubscribe(Flow.Subscription given) {
      subscription = given;
    }

    @Override
    public void onNext(Object value) {
      signals.add(value);
    }

    @Override
    public void onError(Throwable cause) {
      signals.add(cause.getClass());
    }

    @Override
    public void onComplete() {
      signals.add("done");
    }
  }

  private Probe probe(Events<?> events, int buffer) {
    Probe probe = new Probe();
    events.track(subscribed).toFlow(buffer).subscribe(probe);
    return probe;
  }

  @Test
  void valuesWaitForDemandAndTheEndWaitsForThem() {
    Probe probe = probe(input, 2);
    input.send("a");
    input.send("b");
    input.fail(new IOException());
    probe.subscription.request(1);
    assertThat(probe.signals).containsExactly("a");
    probe.subscription.request(1);
    assertThat(probe.signals).containsExactly("a", "b", IOException.class);
  }

  @Test
  void overflowFailsAtOnceAndLetsGoOfTheSource() {
    Probe probe = probe(input, 2);
    probe.subscription.request(1);
    List.of("a", "b", "c").forEach(input::send);
    assertThat(probe.signals).containsExactly("a");
    input.send("d");
    assertThat(probe.signals).containsExactly("a", IllegalStateException.class);
    assertThat(subscribed.isActive()).isFalse();
  }

  @Test
  void nullFails() {
    assertThat(probe(Events.just(null), 1).signals).containsExactly(NullPointerException.class);
  }

  @Test
  void aPublisherBehindASmallBufferIsHeldBackInsteadOfOverflowing() {
    Counting endless = Counting.endless();
    Probe probe = probe(Events.from(endless).map(n -> n * 2), 2);
    probe.subscription.request(5);
    assertThat(probe.signals).containsExactly(0L, 2L, 4L, 6L, 8L);
    assertThat(endless.sent).hasValue(6);
    probe.subscription.cancel();
    assertThat(endless.cancellations).hasValue(1);
  }

  @Test
  void aSubscriberThatThrowsIsLoggedAndCancelled() {
    Probe probe =
        new Probe() {
          @Override
          public void onNext(Object value) {
            Signals.boom("rude");
          }
        };
    input.track(subscribed).toFlow(1).subscribe(probe);
    probe.subscription.request(2);
    assertThat(Logs.during(() -> List.of("a", "b").forEach(input::send))).containsExactly("rude");
    assertThat(subscribed.isActive()).isFalse();
  }

  @Test
  void anEndWithNothingWaitingNeedsNoDemand() {
    Probe probe = probe(input, 2);
    input.complete();
    assertThat(probe.signals).containsExactly("done");
  }

  @Test
  void aPublisherKeepsFlowingIntoDemandThatWasSignalledAtTheStart() {
    Probe probe =
        new Probe() {
          @Override
          public void onSubscribe(Flow.Subscription given) {
            given.request(Long.MAX_VALUE);
          }
        };
    Events.from(new Counting(5)).toFlow(2).subscribe(probe);
    assertThat(probe.signals).containsExactly(0L, 1L, 2L, 3L, 4L, "done");
  }
}
