package dev.framewise.tests.streams;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Events;
import dev.framewise.OnMount;
import dev.framewise.OnReceive;
import dev.framewise.Render;
import dev.framewise.SceneScope;
import dev.framewise.Subject;
import dev.framewise.tests.frames.LoopFixture;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The streams of final fields are subscribed before anybody could send to them in vain. */
class EarlyValuesTest extends LoopFixture {
  class Inbox {
    final Subject<String> messages = new Subject<>();
    final Events<String> counted =
        Events.create(
            subject -> {
              subscriptions.incrementAndGet();
              return subscriptions::decrementAndGet;
            });

    @OnMount
    void mounted() {
      messages.send("mounted");
    }

    @Render
    void render() {
      log("render");
    }

    @OnReceive("messages")
    void receive(String message) {
      log(message);
    }

    @OnReceive("counted")
    void ignore() {}
  }

  private final AtomicInteger subscriptions = new AtomicInteger();
  private final Inbox inbox = new Inbox();

  @Test
  void whatTheMountHookSendsArrivesAfterTheFirstPass() {
    EarlyValuesTest_InboxObserver.of(loop, inbox);

    assertThat(frame()).containsExactly("render", "mounted");
  }

  @Test
  void soDoesWhatAnotherThreadSendsOnceItsOfHasReturned() {
    offThread(
        () -> {
          EarlyValuesTest_InboxObserver.of(loop, inbox);
          inbox.messages.send("first");
          EarlyValuesTest_InboxObserver.of(loop, inbox);
          inbox.messages.send("second");
        });

    assertThat(frame()).containsExactly("render", "first", "second", "mounted");
    assertThat(subscriptions).hasValue(1);
  }

  @Test
  void anObjectThatIsMountedAlreadyIsNotSubscribedTwice() {
    EarlyValuesTest_InboxObserver.of(loop, inbox);
    skipFrame();
    offThread(
        () -> {
          EarlyValuesTest_InboxObserver.of(loop, inbox);
          inbox.messages.send("once");
        });

    assertThat(frame()).containsExactly("once");
    loop.close();
    assertThat(subscriptions).hasValue(0);
  }

  @Test
  void anObjectThatLeavesBeforeItsFirstPassGetsThemAsItDoes() {
    EarlyValuesTest_InboxObserver.of(loop, inbox).close();

    assertThat(frame()).containsExactly("mounted");
    assertThat(subscriptions).hasValue(0);
  }

  @Test
  void anOfThatFailsLeavesNoSubscription() {
    SceneScope scene = loop.newScene();
    scene.close();
    offThread(() -> EarlyValuesTest_InboxObserver.of(scene, inbox));
    loop.tick();

    assertThat(failure().model()).isSameAs(inbox);
    assertThat(subscriptions).hasValue(0);
  }

  static class Folder {
    @Child List<Object> parts = List.of();
  }

  private static Folder folderOf(Object... parts) {
    Folder folder = new Folder();
    folder.parts = List.of(parts);
    return folder;
  }

  @Test
  void theChildrenOfWhatAnotherThreadMountsAreSubscribedToo() {
    offThread(
        () -> {
          EarlyValuesTest_FolderObserver.of(loop, folderOf(folderOf(inbox)));
          inbox.messages.send("early");
        });

    assertThat(frame()).containsExactly("render", "early", "mounted");
    loop.close();
    assertThat(subscriptions).hasValue(0);
  }

  @Test
  void aChildThatIsDroppedBeforeThatIsAppliedKeepsNoSubscription() {
    Folder folder = folderOf();
    folder.parts = List.of(inbox, folder);
    offThread(() -> EarlyValuesTest_FolderObserver.of(loop, folder));
    folder.parts = List.of();

    assertThat(frame()).isEmpty();
    assertThat(subscriptions).hasValue(0);
  }

  static class Counter {
    final Subject<Integer> numbers = new Subject<>();
    int received;

    @OnReceive("numbers")
    void receive() {
      received++;
    }
  }

  @Test
  void aValueThatAClosingLoopRefusesBreaksNothing() throws InterruptedException {
    for (int round = 0; round < 200; round++) {
      loop = builder().manual();
      Counter counter = new Counter();
      EarlyValuesTest_CounterObserver.of(loop, counter);
      skipFrame();
      AtomicInteger accepted = new AtomicInteger();
      CountDownLatch sending = new CountDownLatch(1);
      Thread sender =
          new Thread(
              () -> {
                for (int i = 0; i < 300; i++) {
                  counter.numbers.send(i);
                  accepted.incrementAndGet();
                  sending.countDown();
                }
              });
      sender.start();
      sending.await();
      int before = accepted.get();
      loop.close();
      sender.join();

      assertThat(counter.received).isGreaterThanOrEqualTo(before);
    }
  }

  class Eager {
    final Subject<String> messages;

    Eager() {
      EarlyValuesTest_EagerObserver.of(loop, this);
      messages = new Subject<>();
    }

    @OnReceive("messages")
    void receive(String message) {
      log(message);
    }
  }

  @Test
  void aFieldThatIsFilledOnlyAfterMountingIsSubscribedInTheFirstPass() {
    Eager eager = new Eager();
    skipFrame();
    eager.messages.send("late");

    assertThat(frame()).containsExactly("late");
  }
}
