package app;

import dev.framewise.*;
import java.util.function.*;

class Commands {
  @State int count;
  @State String step;
  @State final int total = 0;

  @Task(manual = true, debounceMillis = 5) void debounced() {} // MANUAL_TASK_OPTION
  @Task(manual = true, restart = false) void patient() {} // MANUAL_TASK_OPTION
  @Task(id = "count", debounceMillis = 5, maxWaitMillis = -1) void negative() {} // NEGATIVE_DEBOUNCE
  @Task(id = "count", maxWaitMillis = 5) void undebounced() {} // MAX_WAIT_WITHOUT_DEBOUNCE
  @Task(progress = "count") void silent() {} // PROGRESS_PARAMETER
  @Task(progress = "count") void wider(LongConsumer progress) {} // PROGRESS_PARAMETER
  @Task(progress = "step") void loose(Consumer<Object> progress) {} // PROGRESS_PARAMETER
  @Task(progress = "step") void unknown(Consumer<?> progress) {} // PROGRESS_PARAMETER
  @Task(progress = "total") void fixed(IntConsumer progress) {} // FINAL_TASK_FIELD
  @Task(progress = "none") void lost(IntConsumer progress) {} // TASK_FIELD
  @Task(into = "count", progress = "count") int both(IntConsumer progress) { return 0; } // TASK_FIELD_TWICE
  @Task(progress = "count") void more(int id, IntConsumer progress) {} // TASK_PARAMETERS
}
