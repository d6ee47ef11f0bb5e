package dev.framewise;

import dev.framewise.internal.stream.Broadcast;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Counts work in flight, so that overlapping requests can drive one spinner. Work counts until it
 * is done, has failed or is cancelled. Tracking starts nothing, and any thread may do it.
 *
 * <pre>{@code
 * ActivityTracker network = new ActivityTracker();
 * network.active().listen(spinner::setVisible);
 * network.track(client.sendAsync(request, BodyHandlers.ofString()));
 * }</pre>
 *
 * @see Events#track
 */
public final class ActivityTracker {
  private final Broadcast<Integer> inFlight = new Broadcast<>(0);
  private final Events<Boolean> active =
      new Events<Integer>(inFlight).map(count -> count > 0).distinctUntilChanged();

  /** Makes a tracker with no work in flight. */
  public ActivityTracker() {}

  /** {@return whether any work is in flight} */
  public boolean isActive() {
    return inFlight.latest() > 0;
  }

  /** {@return whether any work is in flight: the current answer, then each change of it} */
  public Events<Boolean> active() {
    return active;
  }

  /**
   * Counts a stage as work until it completes, in whatever way.
   *
   * @param <S> the type of the stage
   * @param stage the work
   * @return the same stage
   */
  public <S extends CompletionStage<?>> S track(S stage) {
    Objects.requireNonNull(stage, "stage");
    try {
      add(1);
    } finally {
      stage.handle((value, cause) -> ended(cause));
    }
    return stage;
  }

  /** Passes a failure on, so that a loop does not take it for handled and leave it unlogged. */
  private boolean ended(@Nullable Throwable cause) {
    add(-1);
    if (cause != null) {
      throw new CompletionException(cause);
    }
    return true;
  }

  void add(int work) {
    inFlight.update(count -> count + work);
  }
}
