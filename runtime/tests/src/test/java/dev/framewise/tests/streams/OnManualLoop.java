package dev.framewise.tests.streams;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/**
 * Gives each test a manual loop and a trace, and fails it if the loop reports what it did not
 * expect.
 */
public abstract class OnManualLoop {
  private final List<Failure> failures = new ArrayList<>();
  protected final List<Object> trace = Collections.synchronizedList(new ArrayList<>());

  @SuppressWarnings("this-escape") // Overrides of configure only set options.
  protected final ManualLoop loop = configure(FrameLoop.builder().onError(failures::add)).manual();

  protected FrameLoop.Builder configure(FrameLoop.Builder builder) {
    return builder;
  }

  protected final List<Failure> takeFailures() {
    List<Failure> taken = List.copyOf(failures);
    failures.clear();
    return taken;
  }

  /** Asserts what was traced since the last call. */
  protected final void traced(Object... expected) {
    assertThat(trace).containsExactly(expected);
    trace.clear();
  }

  protected final void advance(long millis) {
    loop.advance(ofMillis(millis));
  }

  @AfterEach
  final void closeLoop() {
    loop.close();
    assertThat(failures).extracting(Failure::cause).isEmpty();
  }
}
