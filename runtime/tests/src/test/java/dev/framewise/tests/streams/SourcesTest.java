package dev.framewise.tests.streams;

import static dev.framewise.tests.streams.Threads.awaitCollected;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.framewise.Events;
import dev.framewise.Subject;
import dev.framewise.Subscription;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class SourcesTest {
  @Test
  void justGivesEachListenerItsValueAndCompletes() {
    Events<String> nothing = Events.just(null);
    assertThat(Signals.of(nothing)).containsExactly(null, "done");
    assertThat(Signals.of(nothing)).containsExactly(null, "done");
  }

  @Test
  void aStageGivesItsResultToEarlyAndLateListeners() {
    CompletableFuture<String> stage = new CompletableFuture<>();
    List<Object> early = Signals.of(Events.from(stage));
    assertThat(early).isEmpty();
    stage.complete("a");
    assertThat(early).containsExactly("a", "done");
    assertThat(Signals.of(Events.from(stage))).containsExactly("a", "done");
  }

  @Test
  void aDependentStageFailsWithTheOriginalException() {
    CompletableFuture<String> stage = CompletableFuture.failedFuture(new IOException("lost"));
    assertThat(Signals.of(Events.from(stage.thenApply(String::strip))))
        .containsExactly("failed: lost");
  }

  @Test
  void closingLeavesAStageRunningAndHoldingNoListener() {
    CompletableFuture<String> stage = new CompletableFuture<>();
    List<String> heard = new ArrayList<>();
    WeakReference<Object> listener = new WeakReference<>(heard);
    Events.from(stage).listen(heard::add).close();
    heard = null;
    awaitCollected(listener);
    assertThat(stage).isNotDone();
  }

  @Test
  void createConnectsEachListenerAndDisconnectsItOnce() {
    List<Subject<String>> connected = new ArrayList<>();
    List<String> trace = new ArrayList<>();
    Events<String> events =
        Events.create(
            subject -> {
              connected.add(subject);
              int number = connected.size();
              subject.send("hello " + number);
              return () -> trace.add("closed " + number);
            });
    assertThat(connected).isEmpty();
    Subscription first = events.listen(trace::add);
    Subscription second = events.listen(trace::add);
    first.close();
    connected.get(0).send("unheard");
    connected.get(1).complete();
    second.close();
    assertThat(trace).containsExactly("hello 1", "hello 2", "closed 1", "closed 2");
  }

  @Test
  void createClosesASourceThatEndedWhileConnecting() {
    AtomicInteger closed = new AtomicInteger();
    assertThat(
            Signals.of(
                Events.create(
                    subject -> {
                      subject.complete();
                      return closed::incrementAndGet;
                    })))
        .containsExactly("done");
    assertThat(closed).hasValue(1);
  }

  @Test
  void aConnectorThatThrowsFailsTheStreamAndACloserThatThrowsIsLogged() {
    assertThat(Signals.of(Events.create(subject -> Signals.boom("no port"))))
        .containsExactly("failed: no port");
    Subscription subscription =
        Events.create(
                subject ->
                    () -> {
                      throw new IOException("stuck");
                    })
            .listen(value -> {});
    assertThat(Logs.during(subscription::close)).containsExactly("stuck");
  }

  @Test
  void aLongSynchronousPublisherNeedsNoStack() {
    AtomicLong last = new AtomicLong();
    Events.from(new Counting(3_000_000)).listen(last::set);
    assertThat(last).hasValue(2_999_999);
  }

  @Test
  void aPublisherThatThrowsFailsTheStream() {
    Flow.Publisher<String> broken = subscriber -> Signals.boom("refused");
    assertThat(Signals.of(Events.from(broken))).containsExactly("failed: refused");
  }

  @Test
  void badArgumentsAreRefusedWhereTheyAreGiven() {
    Events<String> events = Events.just("a");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> events.skip(-1))
        .withMessageContaining("-1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> events.toFlow(0))
        .withMessageContaining("buffer");
    assertThatNullPointerException().isThrownBy(() -> events.map(null)).withMessage("convert");
    assertThatNullPointerException().isThrownBy(() -> events.listen(null)).withMessage("onValue");
    assertThatNullPointerException()
        .isThrownBy(() -> new Subject<>().fail(null))
        .withMessage("cause");
  }

  private static Flow.Subscription subscription(Runnable onRequest, Runnable onCancel) {
    return new Flow.Subscription() {
      @Override
      public void request(long count) {
        onRequest.run();
      }

      @Override
      public void cancel() {
        onCancel.run();
      }
    };
  }

  @Test
  void aPublishersFailureEndsTheStreamAndItsLaterValuesAreDropped() {
    List<String> cancelled = new ArrayList<>();
    Flow.Publisher<String> failing =
        subscriber -> {
          subscriber.onSubscribe(subscription(() -> {}, () -> cancelled.add("first")));
          subscriber.onSubscribe(subscription(() -> {}, () -> cancelled.add("second")));
          subscriber.onNext("a");
          subscriber.onError(new IOException("lost"));
          subscriber.onNext("late");
        };

    assertThat(Signals.of(Events.from(failing))).containsExactly("a", "failed: lost");
    assertThat(cancelled).containsExactly("second");
  }

  @Test
  void aRequestThatThrowsFailsTheStreamEvenIfThePublisherSubscribesLate() {
    List<Flow.Subscriber<? super String>> subscribers = new ArrayList<>();
    Flow.Publisher<String> late = subscribers::add;
    List<Object> signals = Signals.of(Events.from(late));

    subscribers
        .get(0)
        .onSubscribe(subscription(() -> Signals.boom("no more"), () -> signals.add("cancelled")));
    assertThat(signals).containsExactly("failed: no more", "cancelled");
  }

  @Test
  void aCancellationThatThrowsIsLogged() {
    Flow.Publisher<String> stubborn =
        subscriber -> subscriber.onSubscribe(subscription(() -> {}, () -> Signals.boom("stuck")));
    assertThat(Logs.during(Events.from(stubborn).listen(value -> {})::close))
        .containsExactly("stuck");
  }
}
