package dev.framewise.internal.graph;

import org.jspecify.annotations.Nullable;

/**
 * A scope as live values and streams see it. An observer may not be mounted yet when it gives one.
 */
public interface Anchor {
  /** For any thread. */
  Graph graph();

  /** Whether it is an observer of an object that must be unmounted before it is mounted anew. */
  default boolean isWaiting() {
    return false;
  }

  /** Runs work on the loop's thread, as a write, once the scope has its lifetime. */
  default void write(Runnable work) {
    Graph graph = graph();
    graph.loop.write(
        () -> {
          if (isWaiting()) {
            graph.lifecycle.afterUnmounting.add(work);
          } else {
            work.run();
          }
        });
  }

  /** Queues a write whose caller is not there to catch what it throws, so that is reported. */
  default void queue(String member, Runnable work) {
    graph()
        .loop
        .write(
            () -> {
              try {
                work.run();
              } catch (Throwable failure) {
                Mount mount = mount();
                graph().report(failure, mount == null ? null : mount.model, member);
              }
            });
  }

  /** What ends with the scope. For the loop's thread. */
  Lifetime lifetime();

  /** An observer's mount, which is dead if its object is not mounted. For the loop's thread. */
  @Nullable Mount mount();
}
