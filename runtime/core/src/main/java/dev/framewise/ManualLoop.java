package dev.framewise;

import dev.framewise.internal.loop.ManualDriver;
import java.time.Duration;

/**
 * A loop for tests and game loops. It belongs to the thread that made or adopted it, runs frames
 * only when told, and has a clock that moves only when told. Without an {@code onError}, the method
 * that ran a frame throws that frame's first failure once the frame is finished.
 *
 * <pre>{@code
 * ManualLoop loop = FrameLoop.manual();
 * SearchObserver.of(loop, search).setQuery("java");
 * loop.advance(Duration.ofMillis(300));   // past the debounce, in no real time
 * loop.settle(Duration.ofSeconds(5));     // until the task's result is in
 * }</pre>
 */
public final class ManualLoop extends FrameLoop {
  private final ManualDriver driver;

  ManualLoop(ManualDriver driver, Builder builder) {
    super(driver, builder);
    this.driver = driver;
  }

  /** Runs one frame. */
  public void tick() {
    driver.tick();
  }

  /** Moves the clock, and runs one frame. */
  public void tick(Duration elapsed) {
    driver.tick(elapsed);
  }

  /** Runs a frame now, one at each timer that falls due within the duration, and one at its end. */
  public void advance(Duration duration) {
    driver.advance(duration);
  }

  /**
   * Runs frames, without moving the clock, until no background work is running and nothing is
   * queued.
   *
   * @throws IllegalStateException if that takes longer than {@code timeout} in real time
   */
  public void settle(Duration timeout) {
    driver.settle(timeout);
  }

  /**
   * Hands this loop to the calling thread, as for a game that builds its models on one thread and
   * renders on another. The earlier thread is then like any other: its writes are queued, and it
   * can run no frame. Call this once that thread is done with the loop and its models.
   *
   * @throws IllegalStateException during a frame, or while the loop closes
   */
  public void adoptCurrentThread() {
    driver.adoptCurrentThread();
  }

  /** Does nothing: this loop's thread says when frames run. */
  @Override
  public void requestFrame() {}
}
