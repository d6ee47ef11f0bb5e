package dev.framewise.tests.streams;

import static dev.framewise.tests.streams.Threads.await;
import static dev.framewise.tests.streams.Threads.awaitBlocked;
import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static dev.framewise.tests.streams.Threads.start;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Events;
import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.OnReceive;
import dev.framewise.Published;
import dev.framewise.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Flow;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BackpressureTest extends OnManualLoop {
  private static final int BATCH = 256;

  static class Reader {
    final Events<Long> source;
    final List<Long> values = new ArrayList<>();

    Reader(Events<Long> source) {
      this.source = source;
    }

    @OnReceive("source")
    void received(long value) {
      values.add(value);
    }
  }

  static class Direct {
    final Counting source = Counting.endless();
    final CountDownLatch flowing = new CountDownLatch(3 * BATCH);

    @OnReceive("source")
    void received() {
      flowing.countDown();
    }
  }

  @Override
  protected FrameLoop.Builder configure(FrameLoop.Builder builder) {
    return builder.queueCapacity(4);
  }

  /** Runs ten frames, a millisecond apart, on an endless publisher, and returns what arrived. */
  private List<Long> paced(UnaryOperator<Events<Long>> operators) {
    Counting endless = Counting.endless();
    Reader reader = new Reader(operators.apply(Events.from(endless)));
    var observer = BackpressureTest_ReaderObserver.of(loop, reader);
    for (int frame = 0; frame < 10; frame++) {
      loop.tick(ofMillis(1));
    }
    assertThat(endless.sent.get()).isBetween(3L * BATCH, 11L * BATCH);
    List<Long> whileMounted = List.copyOf(reader.values);
    observer.close();
    loop.tick();
    assertThat(endless.cancellations).hasValue(1);
    return whileMounted;
  }

  private static void assertGapless(List<Long> values) {
    assertThat(values).isNotEmpty().isEqualTo(LongStream.range(0, values.size()).boxed().toList());
  }

  @Test
  void anEndlessPublisherIsAskedForOneBatchAFrame() {
    assertGapless(paced(events -> events));
  }

  @Test
  void operatorsPassThePacingOn() {
    assertGapless(
        paced(events -> events.map(n -> n).distinctUntilChanged().mergeWith(new Subject<>())));
    assertGapless(
        paced(
            events -> events.combineLatest(Events.just(0L), Long::sum).map(n -> n - (BATCH - 1))));
    assertGapless(paced(events -> events.receiveOn(loop)));
    assertGapless(paced(events -> events.receiveOn(Runnable::run)));
    assertGapless(paced(events -> events.delay(ofMillis(1), loop)));
  }

  @Test
  void operatorsThatDropValuesStillLetFramesEnd() {
    assertThat(paced(events -> events.filter(n -> false))).isEmpty();
    assertThat(paced(events -> events.debounce(ofSeconds(1), loop))).isEmpty();
    assertThat(paced(events -> events.throttle(ofSeconds(1), loop))).containsExactly(0L);
  }

  @Test
  void aLoopOnItsOwnThreadAnswersAndClosesUnderAnEndlessPublisher() throws Exception {
    Direct direct = new Direct();
    try (FrameLoop running = FrameLoop.start()) {
      BackpressureTest_DirectObserver.of(running, direct);
      await(direct.flowing);
      assertThat(running.call(() -> "answer").get(60, TimeUnit.SECONDS)).isEqualTo("answer");
    }
    assertThat(direct.source.cancellations).hasValue(1);
  }

  @Test
  void aSenderWaitsWhileTheLoopsQueueIsFullAndLosesNothing() {
    Subject<Long> subject = new Subject<>();
    Reader reader = new Reader(subject);
    BackpressureTest_ReaderObserver.of(loop, reader);
    loop.tick();
    AtomicInteger sent = new AtomicInteger();
    Thread sender =
        start(
            () ->
                LongStream.range(0, 20)
                    .forEach(
                        n -> {
                          subject.send(n);
                          sent.incrementAndGet();
                        }));
    awaitBlocked(sender);
    assertThat(sent).hasValue(4);
    while (sender.isAlive()) {
      loop.tick();
    }
    loop.tick();
    assertThat(reader.values).hasSize(20);
    assertGapless(reader.values);
  }

  @Test
  void aSenderThatTheLoopRefusesIsToldAndTheOtherListenersStillGetTheValue() {
    Subject<Long> subject = new Subject<>();
    Reader reader = new Reader(subject);
    BackpressureTest_ReaderObserver.of(loop, reader);
    List<Object> other = Signals.of(subject);
    onAnotherThread(
        () -> {
          LongStream.range(0, 4).forEach(subject::send);
          Thread.currentThread().interrupt(); // Cuts the wait for room short.
          assertThatThrownBy(() -> subject.send(4L)).isInstanceOf(RejectedExecutionException.class);
        });
    subject.send(5L);
    loop.tick();
    assertThat(reader.values).containsExactly(0L, 1L, 2L, 3L, 5L);
    assertThat(other).containsExactly(0L, 1L, 2L, 3L, 4L, 5L);
  }

  private void fillQueue() {
    for (int i = 0; i < 4; i++) {
      loop.execute(() -> {});
    }
  }

  /** Runs work on a thread that finds the queue full, and whose wait for room is cut short. */
  private void refused(Runnable work) {
    fillQueue();
    onAnotherThread(
        () -> {
          Thread.currentThread().interrupt();
          work.run();
        });
  }

  @Test
  void aStagesResultThatTheLoopRefusesIsLogged() {
    CompletableFuture<Long> stage = new CompletableFuture<>();
    BackpressureTest_ReaderObserver.of(loop, new Reader(Events.from(stage)));
    loop.tick();
    assertThat(Logs.during(() -> refused(() -> stage.complete(1L))))
        .singleElement()
        .asString()
        .contains("queue is full");
  }

  static class Counter {
    @Published long count;
  }

  @Test
  void aFullQueueNeitherHoldsUpNorRefusesAnotherLoopsThread() {
    Counter counter = new Counter();
    Reader reader;
    List<Failure> failures = new CopyOnWriteArrayList<>();
    try (FrameLoop other = FrameLoop.builder().onError(failures::add).start()) {
      var observer = BackpressureTest_CounterObserver.of(other, counter);
      reader = new Reader(observer.countEvents());
      BackpressureTest_ReaderObserver.of(loop, reader);
      other.call(() -> 0).join();
      fillQueue();
      other.execute(() -> observer.setCount(1));
    }
    loop.tick();
    assertThat(reader.values).containsExactly(0L, 1L);
    assertThat(failures).isEmpty();
  }

  @Test
  void aPublisherWhoseValueTheLoopRefusesIsCancelledAndReportedAndNotThrownAt() {
    List<Flow.Subscriber<? super Long>> subscribers = new ArrayList<>();
    Flow.Publisher<Long> publisher = subscribers::add;
    BackpressureTest_ReaderObserver.of(loop, new Reader(Events.from(publisher)));
    loop.tick();
    CompletableFuture<Boolean> cancelled = new CompletableFuture<>();
    subscribers
        .get(0)
        .onSubscribe(
            new Flow.Subscription() {
              @Override
              public void request(long count) {}

              @Override
              public void cancel() {
                cancelled.complete(true);
              }
            });
    refused(() -> subscribers.get(0).onNext(1L));
    assertThat(cancelled).isDone();
    loop.tick();
    assertThat(takeFailures())
        .singleElement()
        .extracting(Failure::cause)
        .isInstanceOf(RejectedExecutionException.class);
  }
}
