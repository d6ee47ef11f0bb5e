package app;

import dev.framewise.*;
import java.util.*;
import java.util.concurrent.*;

class Methods {
  private static class Secret {}

  @State int count;
  @State int Count; // NAME_CLASH
  @State long big;
  @State List<String> names;
  @State RuntimeException failure;
  @Published Integer boxed;
  @Observed Fields.Part part;
  Flow.Publisher<? extends CharSequence> flow;
  CompletableFuture<Integer> future;

  @Render static void isStatic() {} // STATIC_MEMBER
  @Computed void nothing(int x) {} // NO_PARAMETERS VOID_COMPUTED
  @Computed int part() { return 0; } // NAME_CLASH
  @Render private Secret secret() { return null; } // UNNAMEABLE_TYPE
  @OnChange void pathless(int after) {} // CHANGE_PARAMETERS
  @OnChange("count") void three(int a, int b, int c) {} // CHANGE_PARAMETERS
  @OnChange("big") void narrowed(int before, Long after) {} // PARAMETER_TYPE
  @OnChange("count") void otherBox(Long after) {} // PARAMETER_TYPE
  @OnChange("names") void otherElements(List<Integer> after) {} // PARAMETER_TYPE
  @OnChange("count") void mixed(Changes changes, int after) {} // PARAMETER_TYPE
  @OnMount void two(Scope one, Scope other) {} // HOOK_PARAMETERS
  @OnAppear void foreign(ModelObserver<String> other) {} // HOOK_PARAMETERS
  @OnReceive("flow") void chars(CharSequence value) {}
  @OnReceive("flow") void strings(String value) {} // PARAMETER_TYPE
  @OnReceive("future") void widened(long value) {}
  @OnReceive("boxed") void nullable(int value) {} // NULL_FOR_PRIMITIVE
  @OnReceive("part.own") void state() {} // NOT_A_STREAM
  @Task(into = "big") int notWidened() { return 0; } // TASK_FIELD_TYPE
  @Task(into = "count") Future<Integer> notAStage() { return null; } // TASK_FIELD_TYPE
  @Task(into = "count") CompletionStage<Void> emptyStage() { return null; } // VOID_TASK
  @Task(into = "count", error = "failure") CompletionStage<? extends Integer> stage() { return null; }
  @Task(error = "names", running = "count") void wrongFields() {} // TASK_FIELD_TYPE TASK_FIELD_TYPE
  @Task(into = "part") Fields.Part observed() { return null; } // TASK_FIELD
  @Task(id = {"count", "names"}) void swapped(List<String> names, int count) {} // PARAMETER_TYPE PARAMETER_TYPE
  @Task(debounceMillis = -1) void early() {} // NEGATIVE_DEBOUNCE
}
