package dev.framewise.tests.streams;

import static dev.framewise.tests.streams.Threads.awaitCollected;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Subject;
import dev.framewise.Subscription;
import dev.framewise.ValueSubject;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SubjectTest {
  private final Subject<String> subject = new Subject<>();

  @Test
  void aListenerGetsWhatIsSentWhileItListensNullIncluded() {
    List<String> heard = new ArrayList<>();
    subject.send("early");
    Subscription subscription = subject.listen(heard::add);
    subject.send("a");
    subject.send(null);
    subscription.close();
    subscription.close();
    subject.send("late");
    assertThat(heard).containsExactly("a", null);
  }

  @Test
  void onlyTheFirstEndCountsAndLateListenersGetIt() {
    List<Object> early = Signals.of(subject);
    subject.fail(new IOException("lost"));
    subject.send("a");
    subject.complete();
    assertThat(early).containsExactly("failed: lost");
    assertThat(Signals.of(subject)).containsExactly("failed: lost");
  }

  @Test
  void aValueSentDuringADeliveryFollowsItForEveryListener() {
    subject.listen(
        value -> {
          if (value.equals("a")) {
            subject.send("b");
            subject.complete();
          }
        });
    List<Object> second = Signals.of(subject);
    subject.send("a");
    assertThat(second).containsExactly("a", "b", "done");
  }

  @Test
  void aLongChainOfSendsFromAListenerNeedsNoStack() {
    ValueSubject<Integer> numbers = new ValueSubject<>(0);
    numbers.listen(
        n -> {
          if (n < 100_000) {
            numbers.send(n + 1);
          }
        });
    assertThat(numbers.get()).isEqualTo(100_000);
  }

  @Test
  void aListenerClosedDuringADeliveryMissesItAndOneAddedHearsTheNext() {
    List<String> heard = new ArrayList<>();
    List<Subscription> doomed = new ArrayList<>();
    subject
        .filter("a"::equals)
        .listen(
            value -> {
              doomed.get(0).close();
              subject.listen(later -> heard.add("added " + later));
            });
    doomed.add(subject.listen(value -> heard.add("closed " + value)));
    subject.send("a");
    subject.send("b");
    assertThat(heard).containsExactly("added b");
  }

  @Test
  void aListenerThatThrowsIsLoggedAndStays() {
    subject.listen(
        Signals::boom,
        cause -> {},
        () -> {
          throw new AssertionError("at the end");
        });
    List<Object> second = Signals.of(subject);
    List<String> logged =
        Logs.during(
            () -> {
              subject.send("a");
              subject.send("b");
              subject.complete();
            });
    assertThat(logged).containsExactly("a", "b", "at the end");
    assertThat(second).containsExactly("a", "b", "done");
  }

  @Test
  void aFailureWithNoErrorListenerIsLogged() {
    subject.listen(value -> {});
    assertThat(Logs.during(() -> subject.fail(new IOException("lost")))).containsExactly("lost");
  }

  @Test
  void aValueSubjectReplaysItsValueUntilItEnds() {
    ValueSubject<String> status = new ValueSubject<>(null);
    List<Object> first = Signals.of(status);
    status.send("a");
    List<Object> second = Signals.of(status);
    status.complete();
    status.send("ignored");
    assertThat(first).containsExactly(null, "a", "done");
    assertThat(second).containsExactly("a", "done");
    assertThat(Signals.of(status)).containsExactly("done");
    assertThat(status.get()).isEqualTo("a");
  }

  @Test
  void aValueSubjectHasItsNewValueAtOnceEvenDuringADelivery() {
    ValueSubject<String> status = new ValueSubject<>("a");
    List<String> heard = new ArrayList<>();
    status.listen(
        value -> {
          if (value.equals("a")) {
            status.send("b");
            status.listen(replayed -> heard.add("replayed " + replayed));
          }
          heard.add(value + " while it is " + status.get());
        });
    assertThat(heard).containsExactly("a while it is b", "b while it is b", "replayed b");
  }

  @Test
  void aSubjectKeepsNeitherItsValuesNorItsClosedListeners() {
    Subject<Object> things = new Subject<>();
    List<Object> heard = new ArrayList<>();
    WeakReference<Object> listener = new WeakReference<>(heard);
    Subscription subscription = things.map(thing -> thing).listen(heard::add);
    things.send(heard);
    subscription.close();
    heard = null;
    awaitCollected(listener);
    things.complete(); // Both were in reach all along.
    subscription.close();
  }
}
