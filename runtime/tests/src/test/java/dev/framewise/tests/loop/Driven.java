package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.await;

import dev.framewise.FrameLoop;
import java.util.concurrent.CountDownLatch;

/** The loops that run their frames by themselves. */
enum Driven {
  STARTED,
  HOSTED;

  /** One for all tests: its thread is a daemon, and a toolkit outlives its loops too. */
  private static final TestHost HOST = new TestHost();

  FrameLoop open() {
    return open(FrameLoop.builder());
  }

  FrameLoop open(FrameLoop.Builder builder) {
    return this == STARTED ? builder.start() : builder.on(HOST);
  }

  /** Holds the loop's thread in a frame until the returned latch is opened. */
  static CountDownLatch hold(FrameLoop loop) {
    CountDownLatch held = new CountDownLatch(1);
    CountDownLatch release = new CountDownLatch(1);
    loop.execute(
        () -> {
          held.countDown();
          await(release);
        });
    await(held);
    return release;
  }

  /** Returns when a frame that began after this call has run its passes. */
  static void awaitFrame(FrameLoop loop) {
    CountDownLatch ended = new CountDownLatch(1);
    loop.afterFrame(ended::countDown);
    await(ended);
  }
}
