package dev.framewise.tests.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.Published;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/**
 * Runaway recursion overflows the stack inside a setter, which must leave nothing half done. It
 * needs a JVM of its own, as a class whose initialiser overflows is lost for good.
 */
final class Overflows {
  @ObserverOptions(sweep = false)
  static class Counter {
    @Published int count;
    int handled;
    int streamed;

    @OnChange("count")
    void changed(int after) {
      handled = after;
    }
  }

  @SuppressWarnings("InfiniteRecursion")
  private static void writeForEver(Overflows_CounterObserver observer) {
    observer.setCount(-1);
    writeForEver(observer);
  }

  /** Needs more stack than the setter, as real listeners and error handlers do. */
  private static int work(int calls) {
    return calls == 0 ? 0 : 1 + work(calls - 1);
  }

  private static void overflowThenSet(int round, boolean listened) {
    try (ManualLoop loop = FrameLoop.builder().onError(failure -> work(100)).manual()) {
      Counter counter = new Counter();
      Overflows_CounterObserver observer = Overflows_CounterObserver.of(loop, counter);
      if (listened) {
        observer
            .countEvents()
            .listen(
                value -> {
                  work(100);
                  counter.streamed = value;
                });
      }
      for (int i = 0; i < round; i++) {
        observer.setCount(0);
      }
      assertThatThrownBy(() -> writeForEver(observer)).isInstanceOf(StackOverflowError.class);
      observer.setCount(round);
      loop.tick();
      assertThat(counter.handled).isEqualTo(round);
      assertThat(counter.streamed).isEqualTo(listened ? round : 0);
    }
  }

  private static void run() {
    for (int round = 1; round < 300; round++) {
      overflowThenSet(round, false);
    }
    for (int round = 1; round < 10; round++) {
      overflowThenSet(round, true);
    }
  }

  public static void main(String[] arguments) {
    Executor onASmallStack = task -> new Thread(null, task, "small", 256 * 1024).start();
    CompletableFuture.runAsync(Overflows::run, onASmallStack).join();
  }
}
