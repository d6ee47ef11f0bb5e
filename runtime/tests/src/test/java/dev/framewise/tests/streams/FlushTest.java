package dev.framewise.tests.streams;

import static java.time.Duration.ofDays;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.OnReceive;
import dev.framewise.Subject;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What timed operators hold is delivered before the end, and no source puts the end off. */
@Timeout(60)
@SuppressWarnings("FutureReturnValueIgnored") // The traces show what the jobs did.
class FlushTest extends OnManualLoop {
  private static final Duration DAY = ofDays(1);

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  enum Chain {
    DEBOUNCED((in, loop) -> in.debounce(DAY, loop).map(n -> n)),
    DELAYED((in, loop) -> in.delay(DAY, loop)),
    ALL_THREE((in, loop) -> in.debounce(DAY, loop).throttle(DAY, loop).delay(DAY, loop)),
    MERGED((in, loop) -> new Subject<Long>().mergeWith(in.delay(DAY, loop)).debounce(DAY, loop)),
    COMBINED(
        (in, loop) ->
            Events.just(0L).delay(DAY, loop).combineLatest(in.delay(DAY, loop), Long::sum)),
    HANDED_OFF((in, loop) -> in.receiveOn(loop)),
    HANDED_OFF_BETWEEN(
        (in, loop) -> in.debounce(DAY, loop).receiveOn(loop).delay(DAY, loop).receiveOn(loop));

    final BiFunction<Events<Long>, FrameLoop, Events<Long>> build;

    Chain(BiFunction<Events<Long>, FrameLoop, Events<Long>> build) {
      this.build = build;
    }
  }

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

  private final Subject<Long> subject = new Subject<>();

  @ParameterizedTest
  @EnumSource
  void aLeavingObjectGetsWhatItsOperatorsHoldOnce(Chain chain) {
    Reader reader = new Reader(chain.build.apply(subject, loop));
    var observer = FlushTest_ReaderObserver.of(loop, reader);
    loop.tick();
    subject.send(7L);
    observer.close();
    loop.advance(ofDays(9));
    assertThat(reader.values).containsExactly(7L);
  }

  @ParameterizedTest
  @EnumSource
  void aClosingLoopDeliversToListenersTooEvenWhatItsLastHooksSend(Chain chain) {
    chain.build.apply(subject, loop).listen(trace::add);
    subject.send(7L);
    Subject<Long> late = new Subject<>();
    chain.build.apply(late, loop).listen(trace::add);
    loop.own(() -> late.send(8L));
    loop.close();
    traced(7L, 8L);
  }

  @Test
  void aJobsLastValueGetsThroughADebounceWhileTheLoopCloses() {
    subject.debounce(DAY, loop).listen(trace::add);
    CountDownLatch closing = new CountDownLatch(1);
    loop.own(closing::countDown);
    loop.inBackground(
        () -> {
          Threads.await(closing);
          for (long n = 1; n <= 300; n++) {
            subject.send(n);
            loop.call(() -> 0).get();
          }
          return null;
        });
    loop.close();
    assertThat(trace).endsWith(300L).hasSizeLessThan(3); // The first round may flush the first.
  }

  @ParameterizedTest
  @EnumSource
  void anEndlessPublisherKeepsNoLoopOpen(Chain chain) {
    Counting listened = Counting.endless();
    Counting received = Counting.endless();
    chain.build.apply(Events.from(listened), loop).listen(n -> {});
    FlushTest_ReaderObserver.of(loop, new Reader(chain.build.apply(Events.from(received), loop)));
    loop.tick();
    loop.close();
    assertThat(listened.cancellations).hasValue(1);
    assertThat(received.cancellations).hasValue(1);
  }

  @Test
  void neitherDoesATickerThatBringsWork() {
    FrameLoop started = FrameLoop.start();
    CountDownLatch worked = new CountDownLatch(1);
    Events.every(ofNanos(1), started).listen(tick -> started.execute(worked::countDown));
    Threads.await(worked);
    Threads.onAnotherThread(started::close);
  }

  @Test
  void neitherDoesAListenerThatFeedsItsOwnDelay() {
    subject.delay(DAY, loop).listen(n -> loop.execute(() -> subject.send(n + 1)));
    subject.listen(trace::add);
    subject.send(0L);
    loop.close();
    assertThat(trace).hasSizeBetween(2, 300);
  }

  @Test
  void atTheEndOfTheClockNothingFallsDueAndClosingStillDelivers() {
    loop.advance(ChronoUnit.FOREVER.getDuration());
    subject.delay(DAY, loop).listen(trace::add);
    subject.throttle(DAY, loop).listen(trace::add);
    Events.every(DAY, loop).listen(trace::add);
    subject.send(1L);
    loop.advance(ofDays(2));
    traced(1L);
    loop.close();
    traced(1L);
  }
}
