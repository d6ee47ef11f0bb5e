package dev.framewise.tests.tasks;

import static dev.framewise.tests.streams.Threads.PATIENCE;
import static dev.framewise.tests.streams.Threads.await;
import static dev.framewise.tests.streams.Threads.start;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.Task;
import dev.framewise.tests.streams.OnManualLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TaskThreadsTest extends OnManualLoop {
  /** Its first run blocks until it is released, through any number of interrupts. */
  static class Stubborn {
    final CountDownLatch started = new CountDownLatch(1);
    final CountDownLatch interrupted = new CountDownLatch(1);
    final CountDownLatch release = new CountDownLatch(1);
    @State int id;
    @State String result = "none";

    @Task(id = "id", into = "result")
    String work(int number) {
      started.countDown();
      while (number == 0 && release.getCount() > 0) {
        try {
          release.await();
        } catch (InterruptedException e) {
          interrupted.countDown();
        }
      }
      return "run " + number;
    }
  }

  static class Where {
    @State(identity = true)
    Thread thread;

    @Task(into = "thread")
    Thread find() {
      return Thread.currentThread();
    }
  }

  static class Echo {
    @State int id;
    @State int result;
    final List<String> stale = new CopyOnWriteArrayList<>();
    final CountDownLatch last = new CountDownLatch(1);

    @Task(id = "id", into = "result")
    int echo(int number) {
      return number;
    }

    @OnChange("result")
    void changed() {
      if (result != id) {
        stale.add(result + " for " + id);
      }
      if (result == 300) {
        last.countDown();
      }
    }
  }

  private final Stubborn stubborn = new Stubborn();

  private TaskThreadsTest_StubbornObserver begin() {
    var observer = TaskThreadsTest_StubbornObserver.of(loop, stubborn);
    loop.tick();
    await(stubborn.started);
    return observer;
  }

  @AfterEach
  void releaseTheTask() {
    stubborn.release.countDown();
  }

  @Test
  void byDefaultATaskRunsOnADaemonThreadThatIsVirtualWhereTheJdkHasThem() {
    Where where = new Where();
    TaskThreadsTest_WhereObserver.of(loop, where);
    loop.settle(PATIENCE);
    assertThat(where.thread.isDaemon()).isTrue();
    assertThat(where.thread.toString().startsWith("VirtualThread"))
        .isEqualTo(Runtime.version().feature() >= 21);
  }

  @Test
  void aNewIdInterruptsTheRunAndNothingWaitsForIt() {
    begin();
    stubborn.id = 1;
    loop.settle(PATIENCE);
    await(stubborn.interrupted);
    assertThat(stubborn.result).isEqualTo("run 1");
  }

  @Test
  void theLateResultOfARunThatIgnoredItsInterruptIsDropped() throws InterruptedException {
    List<Thread> threads = new ArrayList<>();
    try (ManualLoop own =
        FrameLoop.builder().taskExecutor(work -> threads.add(start(work))).manual()) {
      TaskThreadsTest_StubbornObserver.of(own, stubborn);
      own.tick();
      await(stubborn.started);
      stubborn.id = 1;
      own.settle(PATIENCE);
      stubborn.release.countDown();
      threads.get(0).join();
      own.tick();
      assertThat(stubborn.result).isEqualTo("run 1");
    }
  }

  @Test
  void unmountingInterruptsTheRun() {
    begin().close();
    loop.settle(PATIENCE);
    await(stubborn.interrupted);
  }

  @Test
  void closingTheLoopDoesNotWaitForARunThatIgnoresInterrupts() {
    begin();
    loop.close();
    await(stubborn.interrupted);
    assertThat(stubborn.result).isEqualTo("none");
  }

  @Test
  void underRacingIdsAResultAlwaysBelongsToTheCurrentOne() {
    Echo echo = new Echo();
    try (FrameLoop running = FrameLoop.builder().maxFramesPerSecond(100_000).start()) {
      var observer = TaskThreadsTest_EchoObserver.of(running, echo);
      for (int id = 1; id <= 300; id++) {
        observer.setId(id);
        running.call(() -> null).join();
      }
      await(echo.last);
    }
    assertThat(echo.stale).isEmpty();
  }
}
