package dev.framewise;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A listener's registration, or anything else that lasts until it is closed.
 *
 * <pre>{@code
 * Subscription clicks = button.clicks().listen(click -> save());
 * clicks.close();       // or scope.own(clicks), to close it with the scope
 * }</pre>
 */
public final class Subscription implements AutoCloseable {
  private final AtomicReference<@Nullable Runnable> onClose;

  Subscription(@Nullable Runnable onClose) {
    this.onClose = new AtomicReference<>(onClose);
  }

  /** Ends it. Any thread may call this, and calling it again does nothing. */
  @Override
  public void close() {
    Runnable action = onClose.getAndSet(null);
    if (action != null) {
      action.run();
    }
  }
}
