package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;

/** A manual loop, and a trace of what ran in it. A failure that a test does not take fails it. */
public abstract class LoopFixture {
  private final List<String> trace = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();

  protected ManualLoop loop = builder().manual();

  protected final FrameLoop.Builder builder() {
    return FrameLoop.builder().onError(failures::add);
  }

  /** Adds a line to the trace. */
  protected final void log(Object... words) {
    trace.add(Arrays.stream(words).map(String::valueOf).collect(Collectors.joining(" ")));
  }

  /** Takes the lines that were logged since they were last taken. */
  protected final List<String> logged() {
    List<String> lines = List.copyOf(trace);
    trace.clear();
    return lines;
  }

  /** Runs a frame, and takes the trace. */
  protected final List<String> frame() {
    loop.tick();
    return logged();
  }

  /** Runs a frame, and drops the trace. */
  protected final void skipFrame() {
    loop.tick();
    trace.clear();
  }

  /** Takes the failures that were reported since they were last taken. */
  protected final List<Failure> failures() {
    List<Failure> taken = List.copyOf(failures);
    failures.clear();
    return taken;
  }

  /** Takes the one failure that was reported. */
  protected final Failure failure() {
    assertThat(failures).hasSize(1);
    return failures.remove(0);
  }

  /** Runs the work on another thread, and waits for it. */
  protected static void offThread(Runnable work) {
    CompletableFuture.runAsync(work, task -> new Thread(task).start())
        .orTimeout(1, TimeUnit.MINUTES)
        .join();
  }

  @AfterEach
  protected final void noOtherFailureWasReported() {
    assertThat(failures).isEmpty();
  }
}
