package dev.framewise.internal.graph;

import dev.framewise.internal.link.Plan;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.stream.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes and opens the public types, which the internals do not name. */
public interface Facades {
  /** Makes a {@code Change}. */
  Object change(String path, @Nullable Object before, @Nullable Object after);

  /** Makes a {@code Changes} of such changes. */
  Object changes(Plan plan, List<Object> changes, boolean restore);

  /** Makes the {@code Scope} with which a hook's observer is constructed. */
  Object hookScope(Mount mount);

  /** Makes an {@code UpdateLoopException}. */
  RuntimeException updateLoop(String message);

  /** Reads a {@code LiveValue}, from its snapshot if it is a computed value. */
  @Nullable Object valueOf(Object liveValue);

  /** The mount in this loop whose member a {@code LiveValue} shows; null if it must be polled. */
  @Nullable Mount mountOf(Object liveValue);

  /** The member that a {@code LiveValue} shows as it is, if any. */
  @Nullable Slot memberOf(Object liveValue);

  /** Opens an {@code Events}, a {@code Flow.Publisher} or a {@code CompletionStage}. */
  Source<?> sourceOf(Object stream);
}
