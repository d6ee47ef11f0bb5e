package dev.framewise.tests.load;

import static dev.framewise.tests.loop.Waits.inThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Subject;
import dev.framewise.tests.loop.Logs;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;

/** The stack or the heap runs out somewhere inside a send. Later sends, from any thread, arrive. */
final class ExhaustedSends {
  private static final List<BiFunction<Events<String>, FrameLoop, Events<String>>> CHAINS =
      List.of(
          (events, loop) -> events,
          (events, loop) -> events.map(String::trim).mergeWith(new Subject<>()),
          (events, loop) -> events.receiveOn(loop),
          (events, loop) -> events.delay(Duration.ZERO, loop));

  private static Object[] ballast;

  @SuppressWarnings("InfiniteRecursion")
  private static void sendForEver(Subject<String> subject) {
    subject.send("during");
    sendForEver(subject);
  }

  /** Each amount of padding makes the stack end at another place in the send. */
  private static void overflow(Subject<String> subject, int padding) {
    if (padding == 0) {
      sendForEver(subject);
    } else {
      overflow(subject, padding - 1);
    }
  }

  /** Fills the heap in big steps, and then in steps that are small beside what a send needs. */
  private static void exhaust(Subject<String> subject) {
    try {
      while (true) {
        ballast = new Object[] {ballast, new byte[100_000]};
      }
    } catch (OutOfMemoryError nearlyFull) {
      try {
        while (true) {
          ballast = new Object[] {ballast};
          subject.send("during");
        }
      } catch (OutOfMemoryError full) {
        ballast = null;
      }
    }
  }

  private static void check(int rounds, ObjIntConsumer<Subject<String>> mishap) {
    for (var chain : CHAINS) {
      for (int round = 0; round < rounds; round++) {
        try (ManualLoop loop = FrameLoop.manual()) {
          Subject<String> subject = new Subject<>();
          AtomicReference<String> last = new AtomicReference<>();
          chain.apply(subject, loop).listen(last::set);
          subject.send("before");
          mishap.accept(subject, round);
          subject.send("here");
          loop.tick();
          assertThat(last).hasValue("here");
          inThread(() -> subject.send("there")).join();
          loop.tick();
          assertThat(last).hasValue("there");
        }
      }
    }
  }

  private static void run() {
    check(
        30,
        (subject, round) ->
            assertThatThrownBy(() -> overflow(subject, round))
                .isInstanceOf(StackOverflowError.class));
    check(1, (subject, round) -> exhaust(subject));
  }

  public static void main(String[] arguments) {
    Executor onASmallStack = task -> new Thread(null, task, "small", 256 * 1024).start();
    try (Logs logs = new Logs()) {
      CompletableFuture.runAsync(ExhaustedSends::run, onASmallStack).join();
      assertThat(logs.causes()).allMatch(VirtualMachineError.class::isInstance);
    }
  }
}
