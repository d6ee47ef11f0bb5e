package dev.framewise.tests.swing;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.swing.SwingLoop;
import java.awt.EventQueue;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** A form on a loop on the event thread, which the test drives from outside. */
@Timeout(180)
abstract class HostedCase {
  final List<Throwable> failures = new CopyOnWriteArrayList<>();
  final FrameLoop loop =
      SwingLoop.create(FrameLoop.builder().onError(failure -> failures.add(failure.cause())));
  final Form form = new Form();
  final FormObserver observer = FormObserver.of(loop, form);

  @AfterEach
  void closeLoop() {
    loop.close();
    assertThat(failures).isEmpty();
  }

  static <T> T read(Callable<T> reading) throws Exception {
    FutureTask<T> task = new FutureTask<>(reading);
    EventQueue.invokeLater(task);
    return task.get(60, SECONDS);
  }

  static void run(Runnable work) throws Exception {
    read(
        () -> {
          work.run();
          return null;
        });
  }

  static <T> void await(Callable<T> reading, T expected) throws Exception {
    T last = read(reading);
    long deadline = System.nanoTime() + SECONDS.toNanos(30);
    while (!Objects.equals(last, expected) && System.nanoTime() - deadline < 0) {
      Thread.sleep(10);
      last = read(reading);
    }
    assertThat(last).isEqualTo(expected);
  }
}
