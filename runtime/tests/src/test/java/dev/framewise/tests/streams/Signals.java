package dev.framewise.tests.streams;

import dev.framewise.Events;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Records a stream's signals: its values, then "done" or "failed: " and the message. */
final class Signals {
  private Signals() {}

  static List<Object> of(Events<?> events) {
    List<Object> signals = Collections.synchronizedList(new ArrayList<>());
    events.listen(
        signals::add,
        cause -> signals.add("failed: " + cause.getMessage()),
        () -> signals.add("done"));
    return signals;
  }

  /** For lambdas that do nothing but throw. */
  @SuppressWarnings({"DoNotCallSuggester", "TypeParameterUnusedInFormals"}) // It never returns.
  static <T> T boom(String message) {
    throw new IllegalStateException(message);
  }
}
