package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.OnChange;
import dev.framewise.OnUnmount;
import dev.framewise.State;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A model that records what happens to it, and runs a test's code in its handler and hook. */
class Probe {
  final List<String> trace = new CopyOnWriteArrayList<>();
  volatile Runnable whenChanged = () -> {};
  volatile Runnable whenUnmounted = () -> {};

  @State int value;

  @OnChange("value")
  void changed(int before, int after) {
    trace.add(before + " -> " + after);
    whenChanged.run();
  }

  @OnUnmount
  void unmounted() {
    trace.add("unmounted");
    whenUnmounted.run();
  }

  void awaitTrace(String... expected) {
    until(() -> trace.size() >= expected.length);
    assertThat(trace).containsExactly(expected);
  }
}
