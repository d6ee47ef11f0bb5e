package dev.framewise.internal.graph;

import org.jspecify.annotations.Nullable;

/**
 * A scope as live values and streams see it. An observer may not be mounted yet when it gives one.
 */
public interface Anchor {
  /** For any thread. */
  Graph graph();

  /** What ends with the scope. For the loop's thread. */
  Lifetime lifetime();

  /** An observer's mount, which is dead if its object is not mounted. For the loop's thread. */
  @Nullable Mount mount();
}
