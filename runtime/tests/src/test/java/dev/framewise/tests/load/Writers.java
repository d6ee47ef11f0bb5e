package dev.framewise.tests.load;

import static dev.framewise.tests.loop.Waits.await;
import static dev.framewise.tests.loop.Waits.inThread;
import static dev.framewise.tests.loop.Waits.resultOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.tests.loop.TestHost;
import dev.framewise.tests.loop.Waits;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;

/** Eight threads that write as fast as they can while frames run. */
final class Writers {
  private static final int THREADS = 8;

  /** Its setter sees every write, which a handler would see only coalesced. */
  static class Ledger {
    final int[] applied = new int[THREADS];
    int disordered;
    long handled;
    int frames;

    @State long entry;
    @State long total;

    void setEntry(long entry) {
      this.entry = entry;
      if (applied[(int) (entry % THREADS)]++ != entry / THREADS) {
        disordered++;
      }
      total++;
    }

    @OnChange("total")
    void counted(long before, long after) {
      handled += after - before;
      frames++;
    }
  }

  private final Ledger ledger = new Ledger();
  private final int[] accepted = new int[THREADS];
  private final CountDownLatch underWay = new CountDownLatch(1);
  private final List<Waits.Other> threads;

  private Writers(FrameLoop loop, int writesEach) {
    Writers_LedgerObserver observer = Writers_LedgerObserver.of(loop, ledger);
    threads =
        IntStream.range(0, THREADS)
            .mapToObj(thread -> inThread(() -> write(observer, thread, writesEach)))
            .toList();
  }

  private void write(Writers_LedgerObserver observer, int thread, int writes) {
    for (long i = 0; i < writes; i++) {
      observer.setEntry(i * THREADS + thread);
      if (++accepted[thread] == 100) {
        underWay.countDown();
      }
    }
  }

  private void assertNoneLost() {
    assertThat(ledger.applied).isEqualTo(accepted);
    assertThat(ledger.disordered).isZero();
    assertThat(ledger.handled).isEqualTo(Arrays.stream(accepted).sum());
  }

  private static void aMillionWrites(FrameLoop loop) {
    Writers writers = new Writers(loop, 1_000_000 / THREADS);
    writers.threads.forEach(Waits.Other::join);
    loop.close();
    writers.assertNoneLost();
    assertThat(writers.ledger.handled).isEqualTo(1_000_000);
    assertThat(writers.ledger.frames).isGreaterThan(1);
  }

  private static void closingUnderLoad(FrameLoop loop) {
    Writers writers = new Writers(loop, Integer.MAX_VALUE);
    Waits.Other caller =
        inThread(
            () -> {
              while (true) {
                assertThat(resultOf(loop.call(loop::isLoopThread))).isTrue();
              }
            });
    await(writers.underWay);
    Waits.Other secondCloser = inThread(loop::close);
    loop.close();
    secondCloser.join();
    assertThat(caller.thrown()).isInstanceOf(RejectedExecutionException.class);
    for (Waits.Other writer : writers.threads) {
      assertThat(writer.thrown()).isInstanceOf(IllegalStateException.class);
    }
    writers.assertNoneLost();
  }

  /** Small enough that the writers often find the queue full. */
  private static FrameLoop.Builder withRoomFor(int capacity) {
    return FrameLoop.builder().queueCapacity(capacity).maxFramesPerSecond(10_000);
  }

  public static void main(String[] arguments) {
    TestHost host = new TestHost();
    if (arguments[0].equals("million")) {
      aMillionWrites(withRoomFor(10_000).start());
      aMillionWrites(withRoomFor(10_000).on(host));
    } else {
      for (int round = 0; round < 25; round++) {
        closingUnderLoad(withRoomFor(1 + round * round).start());
        closingUnderLoad(withRoomFor(1 + round * round).on(host));
      }
    }
  }
}
