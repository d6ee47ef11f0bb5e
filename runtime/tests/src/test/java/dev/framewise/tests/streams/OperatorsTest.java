package dev.framewise.tests.streams;

import static dev.framewise.tests.streams.Threads.await;
import static dev.framewise.tests.streams.Threads.awaitCollected;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Events;
import dev.framewise.Subject;
import dev.framewise.Subscription;
import dev.framewise.ValueSubject;
import java.io.IOException;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class OperatorsTest {
  private final Subject<String> left = new Subject<>();
  private final Subject<String> right = new Subject<>();

  private void send(String... values) {
    Arrays.stream(values).forEach(left::send);
  }

  @Test
  void mapAndFilterApplyInOrder() {
    List<Object> lengths = Signals.of(left.filter(text -> !text.isEmpty()).map(String::length));
    send("a", "", "abc");
    left.complete();
    assertThat(lengths).containsExactly(1, 3, "done");
  }

  @Test
  void skipAndDistinctKeepTheirStateForEachListener() {
    Events<String> events = left.distinctUntilChanged().skip(1);
    List<Object> first = Signals.of(events);
    send(null, null, "a");
    List<Object> second = Signals.of(events);
    send(new String(new char[] {'a'}), "b", null, "b");
    assertThat(first).containsExactly("a", "b", null, "b");
    assertThat(second).containsExactly("b", null, "b");
  }

  @Test
  void aFunctionThatThrowsFailsOnlyItsOwnSubscription() {
    List<Object> mapped = Signals.of(left.map(Signals::boom));
    List<Object> filtered = Signals.of(left.filter(Signals::boom));
    List<Object> combined =
        Signals.of(left.combineLatest(Events.just(1), (a, b) -> Signals.boom(a)));
    List<Object> plain = Signals.of(left);
    send("a", "b");
    assertThat(List.of(mapped, filtered, combined)).containsOnly(List.of("failed: a"));
    assertThat(plain).containsExactly("a", "b");
  }

  @Test
  void aFunctionThatThrowsCancelsTheSource() {
    Counting endless = Counting.endless();
    assertThat(Signals.of(Events.from(endless).map(n -> n < 2 ? n : Signals.<Long>boom("enough"))))
        .containsExactly(0L, 1L, "failed: enough");
    assertThat(endless.cancellations).hasValue(1);
  }

  @Test
  void mergeCompletesWhenBothHave() {
    List<Object> merged = Signals.of(left.mergeWith(right));
    left.send("a");
    right.send("b");
    left.complete();
    right.send("c");
    right.complete();
    assertThat(merged).containsExactly("a", "b", "c", "done");
  }

  @Test
  void combineLatestWaitsForBothAndCompletesWhenBothHave() {
    List<Object> pairs = Signals.of(left.combineLatest(right, (a, b) -> a + "/" + b));
    send("unpaired", "a");
    right.send(null);
    left.send("b");
    left.complete();
    right.send("c");
    right.complete();
    assertThat(pairs).containsExactly("a/null", "b/null", "b/c", "done");
  }

  @Test
  void aFailureOfOneSideLetsGoOfTheOtherOrNeverStartsIt() {
    List<String> trace = new ArrayList<>();
    Events<String> other =
        Events.create(
            subject -> {
              trace.add("opened");
              return () -> trace.add("closed");
            });
    List<Object> merged = Signals.of(left.mergeWith(other));
    left.fail(new IOException("lost"));
    assertThat(merged).containsExactly("failed: lost");
    assertThat(Signals.of(left.combineLatest(other, String::concat)))
        .containsExactly("failed: lost");
    assertThat(trace).containsExactly("opened", "closed");
  }

  @Test
  void recoverTurnsAFailureIntoALastValue() {
    List<Object> recovered = Signals.of(left.recover(Throwable::getMessage));
    left.send("a");
    left.fail(new IOException("lost"));
    assertThat(recovered).containsExactly("a", "lost", "done");
    assertThat(Signals.of(Events.just("a").recover(Throwable::getMessage)))
        .containsExactly("a", "done");
  }

  @Test
  void aFallbackThatThrowsKeepsTheFirstFailure() {
    List<Throwable> failures = new ArrayList<>();
    left.recover(cause -> Signals.boom("worse")).listen(value -> {}, failures::add, () -> {});
    left.fail(new IOException("lost"));
    assertThat(failures.get(0)).hasMessage("worse").hasSuppressedException(new IOException("lost"));
  }

  @Test
  void receiveOnKeepsOrderWhateverOrderTheExecutorRunsIn() {
    ArrayDeque<Runnable> stack = new ArrayDeque<>();
    List<Object> moved = Signals.of(left.receiveOn(stack::push));
    send("a", "b");
    left.complete();
    assertThat(moved).isEmpty();
    stack.forEach(Runnable::run);
    assertThat(moved).containsExactly("a", "b", "done");
  }

  @Test
  void receiveOnAPoolDeliversOneValueAtATime() {
    ExecutorService pool = Executors.newFixedThreadPool(4);
    List<Long> moved = new ArrayList<>();
    CountDownLatch done = new CountDownLatch(1);
    Events.from(new Counting(5_000))
        .receiveOn(pool)
        .listen(moved::add, cause -> {}, done::countDown);
    await(done);
    pool.shutdown();
    assertThat(moved).isEqualTo(LongStream.range(0, 5_000).boxed().toList());
  }

  @Test
  void anExecutorsRefusalFailsTheStreamAfterWhatItAccepted() {
    List<Runnable> accepted = new ArrayList<>();
    Executor roomForOne =
        work -> {
          if (!accepted.isEmpty()) {
            throw new RejectedExecutionException("full");
          }
          accepted.add(work);
        };
    List<Object> moved = Signals.of(left.receiveOn(roomForOne));
    send("a", "b", "c");
    accepted.forEach(Runnable::run);
    assertThat(moved).containsExactly("a", "failed: full");
  }

  @Test
  void closingDropsWhatAnExecutorHasNotDeliveredYet() {
    List<Runnable> queued = new ArrayList<>();
    List<String> heard = new ArrayList<>();
    Subscription subscription = left.receiveOn(queued::add).listen(heard::add);
    left.send("a");
    subscription.close();
    queued.forEach(Runnable::run);
    assertThat(heard).isEmpty();
  }

  @Test
  void skippingNoneKeepsAll() {
    assertThat(Signals.of(Events.just("a").skip(0))).containsExactly("a", "done");
  }

  @Test
  void aSubscriptionWhoseStreamHasEndedDoesNotKeepItsSource() {
    List<Subscription> kept = new ArrayList<>();
    try {
      awaitCollected(listenToTheEnd(kept));
    } finally {
      Reference.reachabilityFence(kept);
    }
  }

  private static WeakReference<Object> listenToTheEnd(List<Subscription> kept) {
    Object latest = new Object();
    ValueSubject<Object> source = new ValueSubject<>(latest);
    kept.add(source.listen(value -> {}));
    source.complete();
    return new WeakReference<>(latest);
  }
}
