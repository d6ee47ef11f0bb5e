package dev.framewise.internal.mount;

import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.stream.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes and opens the public types, which the internals do not name. */
public interface ApiAdapter {
  /** Makes a {@code Change}. */
  Object change(String path, @Nullable Object before, @Nullable Object after);

  /** Makes a {@code Changes} of such changes. */
  Object changes(Plan plan, List<Object> changes, boolean restore);

  /** Makes the {@code Scope} with which a hook's observer is constructed. */
  Object hookScope(Mount mount);

  /** Makes an {@code UpdateLoopException}. */
  RuntimeException updateLoop(String message);

  /** Opens a {@code LiveValue}. */
  ValueSource sourceOfValue(Object liveValue);

  /** Opens an {@code Events}, a {@code Flow.Publisher} or a {@code CompletionStage}. */
  Source<?> sourceOfStream(Object stream);
}
