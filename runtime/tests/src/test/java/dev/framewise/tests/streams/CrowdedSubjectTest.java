package dev.framewise.tests.streams;

import static dev.framewise.tests.loop.Waits.inThread;
import static dev.framewise.tests.loop.Waits.resultOf;
import static dev.framewise.tests.loop.Waits.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnReceive;
import dev.framewise.Subject;
import dev.framewise.tests.loop.Waits;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Streams with many sources, or with senders that get in each other's way. */
@Timeout(60)
class CrowdedSubjectTest {
  @Test
  void anyNumberOfStreamsCanBeMergedFromEitherSide() {
    List<Subject<Integer>> sources = Stream.generate(Subject<Integer>::new).limit(20_000).toList();
    Events<Integer> merged = Events.just(-1);
    for (int i = 0; i < sources.size(); i++) {
      merged = i % 2 == 0 ? merged.mergeWith(sources.get(i)) : sources.get(i).mergeWith(merged);
    }
    List<Object> signals = Signals.of(merged);
    List<Object> expected = new ArrayList<>(List.of(-1));
    for (int i = 0; i < sources.size(); i++) {
      sources.get(i).send(i);
      sources.get(i).complete();
      expected.add(i);
    }
    expected.add("done");
    assertThat(signals).isEqualTo(expected);
  }

  @Test
  void aSendReturnsThoughAnotherLoopNeverStopsSendingAndAllArriveInOrder() {
    Subject<Integer> subject = new Subject<>();
    List<Integer> heard = new CopyOnWriteArrayList<>();
    AtomicBoolean returned = new AtomicBoolean();
    try (FrameLoop loop = FrameLoop.start();
        FrameLoop other = FrameLoop.start()) {
      subject.listen(
          value -> {
            heard.add(value);
            if (!other.isLoopThread()) { // So this thread always finds one more value.
              resultOf(other.call(() -> send(subject, value + 1)));
            }
          });
      loop.execute(() -> returned.set(send(subject, 0)));
      until(returned::get);
    }
    assertThat(heard).hasSizeGreaterThan(2);
    assertThat(heard).isEqualTo(IntStream.range(0, heard.size()).boxed().toList());
  }

  private static boolean send(Subject<Integer> subject, int value) {
    subject.send(value);
    return true;
  }

  static class Inbox {
    final Subject<String> mail = new Subject<>();
    final List<String> received = new ArrayList<>();

    @OnReceive("mail")
    void received(String text) {
      received.add(text);
    }
  }

  @Test
  void aRefusedSenderLosesOnlyItsOwnValueAndNotOneThatWasLeftToIt() {
    try (ManualLoop loop = FrameLoop.builder().queueCapacity(1).manual()) {
      Inbox inbox = new Inbox();
      CrowdedSubjectTest_InboxObserver.of(loop, inbox);
      loop.tick();
      inThread(() -> inbox.mail.send("fills the queue")).join();
      Waits.Other sender = inThread(() -> inbox.mail.send("refused")).blocked();
      inbox.mail.send("left");
      sender.interrupt();
      assertThat(sender.thrown()).isInstanceOf(RejectedExecutionException.class);
      loop.tick();
      assertThat(inbox.received).containsExactly("fills the queue", "left");
    }
  }
}
