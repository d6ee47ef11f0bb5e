package dev.framewise.internal.mount;

import org.jspecify.annotations.Nullable;

/**
 * A scope as live values and streams see it. An observer may not be mounted yet when it gives one.
 */
public interface ScopeRef {
  /** For any thread. */
  Services services();

  /** What ends with the scope. For the loop's thread. */
  Lifetime lifetime();

  /** An observer's mount, whose object need not be mounted. For the loop's thread. */
  @Nullable Mount mount();

  /** Whether it is an observer of an object that must be unmounted before it is mounted anew. */
  default boolean isWaiting() {
    return false;
  }

  /** Runs work on the loop's thread, as a write, once the scope has its lifetime. */
  default void write(Runnable work) {
    services()
        .loop()
        .write(
            () -> {
              if (isWaiting()) {
                services().schedule().afterUnmounting.add(work);
              } else {
                work.run();
              }
            });
  }

  /** Queues a write whose caller is not there to catch what it throws, so that is reported. */
  default void queue(String member, Runnable work) {
    services()
        .loop()
        .write(
            () -> {
              try {
                work.run();
              } catch (Throwable failure) {
                services().calls().report(failure, mount(), member);
              }
            });
  }
}
