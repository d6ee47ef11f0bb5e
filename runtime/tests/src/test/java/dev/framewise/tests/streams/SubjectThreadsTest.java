package dev.framewise.tests.streams;

import static dev.framewise.tests.streams.Threads.await;
import static dev.framewise.tests.streams.Threads.awaitBlocked;
import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static dev.framewise.tests.streams.Threads.start;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Subject;
import dev.framewise.ValueSubject;
import dev.framewise.tests.loop.TestHost;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubjectThreadsTest {
  private static final int SENDS = 5_000;

  private final Subject<String> subject = new Subject<>();
  private final List<String> heard = new CopyOnWriteArrayList<>();
  private final CountDownLatch release = new CountDownLatch(1);

  private void hear(String what) {
    heard.add(what + " on " + Thread.currentThread().getName());
  }

  private Thread holdADelivery() {
    return holdADelivery(subject, subject::send);
  }

  /** Starts a thread that stays in a delivery of the stream until it is released. */
  private Thread holdADelivery(Events<String> stream, Consumer<String> send) {
    CountDownLatch entered = new CountDownLatch(1);
    stream.listen(
        value -> {
          hear(value);
          entered.countDown();
          if (value.equals("held")) {
            await(release);
          }
        });
    Thread holder =
        start(
            () -> {
              Thread.currentThread().setName("holder");
              send.accept("held");
            });
    await(entered);
    return holder;
  }

  private void assertLeftToTheHolder(Runnable send) throws InterruptedException {
    Thread holder = holdADelivery();
    onAnotherThread(send);
    assertThat(heard).containsExactly("held on holder");
    release.countDown();
    holder.join();
    assertThat(heard).containsExactly("held on holder", "b on holder");
  }

  /** Runs work on a thread named "sender", which must wait until the held delivery is over. */
  private void assertWaitsItsTurn(Runnable work) throws InterruptedException {
    Thread sender =
        start(
            () -> {
              Thread.currentThread().setName("sender");
              work.run();
            });
    awaitBlocked(sender);
    assertThat(heard).containsExactly("held on holder");
    release.countDown();
    sender.join();
  }

  @Test
  void aSendWaitsItsTurnAndThenDeliversOnItsOwnThread() throws InterruptedException {
    holdADelivery();
    assertWaitsItsTurn(() -> subject.send("b"));
    assertThat(heard).containsExactly("held on holder", "b on sender");
  }

  @Test
  void aCompletionWaitsItsTurnToo() throws InterruptedException {
    subject.listen(value -> {}, failure -> {}, () -> hear("end"));
    holdADelivery();
    assertWaitsItsTurn(subject::complete);
    assertThat(heard).containsExactly("held on holder", "end on sender");
  }

  @Test
  void aStageThatCompletesIntoAMergeWaitsItsTurn() throws InterruptedException {
    CompletableFuture<String> stage = new CompletableFuture<>();
    holdADelivery(subject.mergeWith(Events.from(stage)), subject::send);
    assertWaitsItsTurn(() -> stage.complete("b"));
    assertThat(heard).containsExactly("held on holder", "b on sender");
  }

  @ParameterizedTest
  @ValueSource(strings = {"merged", "combined", "merged twice", "in two merges"})
  void aSendToOneSideOfAJoinWaitsWhileTheOtherSideDelivers(String how) throws InterruptedException {
    Subject<String> other = new Subject<>();
    Events<String> joined =
        switch (how) {
          case "combined" -> subject.combineLatest(other, (a, b) -> b.isEmpty() ? a : b);
          case "merged twice" -> subject.mergeWith(other.mergeWith(new Subject<>()));
          default -> subject.mergeWith(other);
        };
    holdADelivery(
        joined.filter(value -> !value.isEmpty()),
        value -> {
          other.send("");
          subject.send(value);
        });
    if (how.equals("in two merges")) {
      Subject<String> echo = new Subject<>();
      other.mergeWith(echo).filter("b"::equals).listen(value -> echo.send("echo"));
    }
    assertWaitsItsTurn(() -> other.send("b"));
    assertThat(heard).containsExactly("held on holder", "b on holder");
  }

  @Test
  void aLoopsThreadDoesNotWaitForTheOtherSideOfAMerge() throws InterruptedException {
    Subject<String> other = new Subject<>();
    Thread holder = holdADelivery(subject.mergeWith(other), subject::send);
    onAnotherThread(
        () -> {
          try (ManualLoop loop = FrameLoop.manual()) {
            loop.execute(() -> other.send("b"));
            loop.tick();
          }
        });
    assertThat(heard).containsExactly("held on holder");
    release.countDown();
    holder.join();
    assertThat(heard).containsExactly("held on holder", "b on holder");
  }

  @Test
  void aValueSubjectsNewListenerWaitsItsTurnAndHasTheValueWhenListenReturns()
      throws InterruptedException {
    ValueSubject<String> latest = new ValueSubject<>("start");
    holdADelivery(latest.skip(1), latest::send);
    assertWaitsItsTurn(() -> latest.listen(this::hear));
    assertThat(heard).containsExactly("held on holder", "held on sender");
  }

  @Test
  void aPlainSubjectsNewListenerDoesNotWaitForADelivery() throws InterruptedException {
    Thread holder = holdADelivery();
    onAnotherThread(() -> subject.listen(this::hear));
    assertThat(holder.isAlive()).isTrue();
    release.countDown();
    holder.join();
    assertThat(heard).containsExactly("held on holder");
  }

  @Test
  void aThreadWaitsItsTurnAgainOnceItsOwnDeliveryIsOver() throws InterruptedException {
    holdADelivery();
    assertWaitsItsTurn(
        () -> {
          new ValueSubject<>("elsewhere").listen(value -> {});
          subject.send("b");
        });
    assertThat(heard).containsExactly("held on holder", "b on sender");
  }

  @Test
  void aThreadWaitsItsTurnAgainOnceItsLoopIsClosed() throws InterruptedException {
    holdADelivery();
    assertWaitsItsTurn(
        () -> {
          FrameLoop.manual().close();
          subject.send("b");
        });
    assertThat(heard).containsExactly("held on holder", "b on sender");
  }

  @Test
  void aThreadThatClosedOneOfItsTwoLoopsStillDoesNotWait() throws InterruptedException {
    assertLeftToTheHolder(
        () -> {
          ManualLoop loop = FrameLoop.manual();
          FrameLoop.manual().close();
          subject.send("b");
          loop.close();
        });
  }

  @Test
  void aStartedLoopsThreadLeavesItsValueToTheDeliveringThread() throws InterruptedException {
    try (FrameLoop loop = FrameLoop.start()) {
      assertLeftToTheHolder(() -> CompletableFuture.runAsync(() -> subject.send("b"), loop).join());
    }
  }

  @Test
  void aHostsThreadLeavesItsValueToTheDeliveringThreadWhileOtherLoopsComeAndGo()
      throws InterruptedException {
    try (TestHost host = new TestHost();
        TestHost otherHost = new TestHost();
        FrameLoop loop = FrameLoop.builder().on(host)) {
      FrameLoop.builder().on(otherHost).close();
      assertLeftToTheHolder(() -> CompletableFuture.runAsync(() -> subject.send("b"), loop).join());
    }
  }

  @Test
  void aLoopsThreadLeavesItsValueToTheDeliveringThread() throws InterruptedException {
    assertLeftToTheHolder(
        () -> {
          ManualLoop loop = FrameLoop.manual();
          subject.send("b");
          loop.close();
        });
  }

  @Test
  void aSendInsideAnotherStreamsDeliveryIsLeftToTheDeliveringThread() throws InterruptedException {
    Subject<String> other = new Subject<>();
    other.listen(subject::send);
    assertLeftToTheHolder(() -> other.send("b"));
  }

  @Test
  void anInterruptedSenderLosesNeitherItsValueNorItsInterrupt() throws InterruptedException {
    assertLeftToTheHolder(
        () -> {
          Thread.currentThread().interrupt();
          subject.send("b");
          assertThat(Thread.interrupted()).isTrue();
        });
  }

  @Test
  void twoSubjectsWiredToEachOtherFromTwoThreadsDoNotDeadlock() {
    Subject<String> other = new Subject<>();
    CountDownLatch bothDelivering = new CountDownLatch(2);
    for (List<Subject<String>> wire : List.of(List.of(subject, other), List.of(other, subject))) {
      wire.get(0)
          .listen(
              value -> {
                heard.add(value);
                bothDelivering.countDown();
                await(bothDelivering);
                if (!value.endsWith("!")) {
                  wire.get(1).send(value + "!");
                }
              });
    }
    onAnotherThread(() -> subject.send("a"), () -> other.send("b"));
    assertThat(heard).containsExactlyInAnyOrder("a", "b", "a!", "b!");
  }

  @Test
  void listenersOfRacingSendersAllSeeOneOrderThatKeepsEachSenders() {
    Subject<Integer> numbers = new Subject<>();
    List<Integer> first = new ArrayList<>();
    List<Integer> second = new ArrayList<>();
    numbers.listen(first::add);
    numbers.listen(second::add);
    race(numbers, numbers);
    assertThat(first).isEqualTo(second);
    assertBothInOrder(first);
  }

  @Test
  void aMergeOfRacingSendersDeliversOneValueAtATime() {
    Subject<Integer> up = new Subject<>();
    Subject<Integer> down = new Subject<>();
    List<Integer> merged = new ArrayList<>();
    up.mergeWith(down).listen(merged::add);
    race(up, down);
    assertBothInOrder(merged);
  }

  @Test
  void aListenerThatJoinsAValueSubjectMidStreamSeesNoGapAndNoRepeat() {
    ValueSubject<Integer> numbers = new ValueSubject<>(0);
    List<List<Integer>> joined = Stream.<List<Integer>>generate(ArrayList::new).limit(50).toList();
    onAnotherThread(
        () -> IntStream.rangeClosed(1, SENDS).forEach(numbers::send),
        () -> joined.forEach(list -> numbers.listen(list::add)));
    for (List<Integer> list : joined) {
      assertThat(list).isEqualTo(IntStream.rangeClosed(list.get(0), SENDS).boxed().toList());
    }
  }

  private static void race(Subject<Integer> up, Subject<Integer> down) {
    onAnotherThread(
        () -> IntStream.rangeClosed(1, SENDS).forEach(up::send),
        () -> IntStream.rangeClosed(1, SENDS).forEach(n -> down.send(-n)));
  }

  private static void assertBothInOrder(List<Integer> values) {
    List<Integer> all = IntStream.rangeClosed(1, SENDS).boxed().toList();
    assertThat(values.stream().filter(n -> n > 0).toList()).isEqualTo(all);
    assertThat(values.stream().filter(n -> n < 0).map(n -> -n).toList()).isEqualTo(all);
  }
}
