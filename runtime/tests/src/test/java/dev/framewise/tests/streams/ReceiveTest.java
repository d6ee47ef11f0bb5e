package dev.framewise.tests.streams;

import static dev.framewise.tests.streams.Threads.awaitCollected;
import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.ActivityTracker;
import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.OnAppear;
import dev.framewise.OnReceive;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.Subject;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.SubmissionPublisher;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReceiveTest extends OnManualLoop {
  class Inbox {
    Events<String> source;
    Consumer<String> reaction = value -> {};
    @State String last = "";

    Inbox(Events<String> source) {
      this.source = source;
    }

    @OnReceive("source")
    void received(String value) {
      trace.add(loop.isLoopThread() ? value : "off the loop");
      reaction.accept(value);
    }
  }

  class Kinds {
    final CompletableFuture<String> stage = new CompletableFuture<>();
    final SubmissionPublisher<Integer> publisher = new SubmissionPublisher<>(Runnable::run, 16);
    final Subject<Void> signal = new Subject<>();

    @OnReceive("stage")
    @SuppressWarnings("UnusedMethod") // The observer calls it.
    private void staged(String value) {
      trace.add(value);
    }

    @OnReceive("publisher")
    void published(int value) {
      trace.add(value);
    }

    @OnReceive("signal")
    void signalled() {
      trace.add("signal");
    }
  }

  class Screen {
    final Events<String> greeting = Events.just("hello");
    @State String text = "";

    @OnAppear
    void appeared() {
      trace.add("appear");
    }

    @Render
    void render() {
      trace.add("render " + text);
    }

    @OnReceive("greeting")
    void greeted(String value) {
      text = value;
    }
  }

  private final Subject<String> subject = new Subject<>();
  private final Inbox inbox = new Inbox(subject);

  @Override
  protected FrameLoop.Builder configure(FrameLoop.Builder builder) {
    return builder.runLimit(5);
  }

  private ReceiveTest_InboxObserver mount() {
    var observer = ReceiveTest_InboxObserver.of(loop, inbox);
    loop.tick();
    return observer;
  }

  @Test
  void everyValueArrivesInOrderOnTheLoopsThread() {
    mount();
    subject.send("a");
    onAnotherThread(() -> Arrays.asList("a", null, "b").forEach(subject::send));
    subject.send("c");
    subject.complete();
    traced();
    loop.tick();
    traced("a", "a", null, "b", "c");
  }

  @Test
  void stagesPublishersAndVoidEventsAreReceived() {
    Kinds kinds = new Kinds();
    ReceiveTest_KindsObserver.of(loop, kinds);
    loop.tick();
    kinds.signal.send(null);
    kinds.publisher.submit(1);
    kinds.stage.complete("a");
    kinds.signal.send(null);
    loop.tick();
    traced("signal", 1, "a", "signal");
  }

  @Test
  void aValueThatWaitsAtMountingArrivesAfterTheFirstPassInTheSameFrame() {
    ReceiveTest_ScreenObserver.of(loop, new Screen());
    loop.tick();
    traced("appear", "render ", "render hello");
  }

  @Test
  void aBurstIsNotLimitedByTheRunLimit() {
    mount();
    IntStream.range(0, 1_000).forEach(i -> subject.send("a"));
    loop.tick();
    assertThat(trace).hasSize(1_000);
  }

  @Test
  void valuesSentDuringAFrameArriveInItUpToTheRunLimitAndTheRestInTheNext() {
    mount();
    inbox.reaction =
        value -> {
          if (!value.equals("7")) {
            subject.send("" + (Integer.parseInt(value) + 1));
          }
        };
    subject.send("1");
    loop.tick();
    traced("1", "2", "3", "4", "5");
    loop.tick();
    traced("6", "7");
  }

  @Test
  void aValueFromAnotherThreadDuringAFrameWaitsForTheNextAndIsNotOvertaken() {
    mount();
    inbox.reaction =
        value -> {
          if (value.equals("a")) {
            onAnotherThread(() -> subject.send("b"));
            subject.send("c");
          }
        };
    subject.send("a");
    loop.tick();
    loop.tick();
    traced("a", "b", "c");
  }

  @Test
  void aFieldIsFollowedByIdentityAndNullIsNoSubscription() {
    mount();
    Subject<String> second = new Subject<>();
    inbox.source = second;
    loop.tick();
    subject.send("old");
    second.send("new");
    loop.tick();
    inbox.source = null;
    loop.tick();
    second.send("unheard");
    loop.tick();
    inbox.source = Events.just("again");
    loop.tick();
    traced("new", "again");
  }

  @Test
  void aStreamsFailureIsReportedAfterItsValuesAndStopsNothingElse() {
    var observer = mount();
    IOException lost = new IOException("lost");
    subject.send("a");
    onAnotherThread(() -> subject.fail(lost));
    observer.lastValue().onChange((before, after) -> trace.add(after));
    observer.setLast("alive");
    loop.tick();
    traced("a", "alive");
    assertThat(takeFailures())
        .singleElement()
        .satisfies(
            failure -> {
              assertThat(failure.cause()).isSameAs(lost);
              assertThat(failure.model()).isSameAs(inbox);
              assertThat(failure.member()).contains("received");
            });
  }

  @Test
  void aMethodThatThrowsIsReportedAndGetsTheNextValue() {
    mount();
    inbox.reaction = Signals::boom;
    subject.send("a");
    subject.send("b");
    loop.tick();
    traced("a", "b");
    assertThat(takeFailures())
        .extracting(failure -> failure.cause().getMessage())
        .containsExactly("a", "b");
  }

  @Test
  void aHiddenObjectStillReceives() {
    mount().hide();
    loop.tick();
    subject.send("a");
    loop.tick();
    traced("a");
  }

  @Test
  void unmountingUnsubscribesAndMountingAgainSubscribesAnew() {
    ActivityTracker subscribed = new ActivityTracker();
    inbox.source = subject.track(subscribed);
    mount().close();
    loop.tick();
    assertThat(subscribed.isActive()).isFalse();
    subject.send("unheard");
    mount();
    subject.send("a");
    loop.tick();
    traced("a");
  }

  @Test
  void aSourceThatOutlivesAnObjectDoesNotKeepIt() {
    CompletableFuture<String> never = new CompletableFuture<>();
    var observer =
        ReceiveTest_InboxObserver.of(loop, new Inbox(subject.mergeWith(Events.from(never))));
    WeakReference<Object> model = new WeakReference<>(observer.model());
    loop.tick();
    observer.close();
    observer = null;
    loop.tick();
    awaitCollected(model);
    assertThat(never).isNotDone();
  }

  @Test
  void closingTheLoopDeliversWhatWaitsAndLaterSendsAreHarmless() {
    mount();
    onAnotherThread(() -> subject.send("a"));
    loop.close();
    subject.send("b");
    traced("a");
  }

  @Test
  void aSenderIsNotToldThatOneOfItsReceiversIsClosing() {
    mount();
    List<Object> other = Signals.of(subject);
    loop.execute(() -> onAnotherThread(() -> subject.send("a")));
    loop.close();
    assertThat(other).containsExactly("a");
  }
}
