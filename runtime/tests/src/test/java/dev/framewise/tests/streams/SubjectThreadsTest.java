package dev.framewise.tests.streams;

import static dev.framewise.tests.streams.Threads.await;
import static dev.framewise.tests.streams.Threads.awaitBlocked;
import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static dev.framewise.tests.streams.Threads.start;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Subject;
import dev.framewise.ValueSubject;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubjectThreadsTest {
  private static final int SENDS = 5_000;

  private final Subject<String> subject = new Subject<>();
  private final List<String> heard = new CopyOnWriteArrayList<>();
  private final CountDownLatch release = new CountDownLatch(1);

  /** Starts a thread that stays in a delivery of the subject until it is released. */
  private Thread holdADelivery() {
    CountDownLatch entered = new CountDownLatch(1);
    subject.listen(
        value -> {
          heard.add(value + " on " + Thread.currentThread().getName());
          entered.countDown();
          if (value.equals("held")) {
            await(release);
          }
        });
    Thread holder =
        start(
            () -> {
              Thread.currentThread().setName("holder");
              subject.send("held");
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

  @Test
  void aSendWaitsItsTurnAndThenDeliversOnItsOwnThread() throws InterruptedException {
    holdADelivery();
    Thread sender =
        start(
            () -> {
              Thread.currentThread().setName("sender");
              subject.send("b");
            });
    awaitBlocked(sender);
    assertThat(heard).containsExactly("held on holder");
    release.countDown();
    sender.join();
    assertThat(heard).containsExactly("held on holder", "b on sender");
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
