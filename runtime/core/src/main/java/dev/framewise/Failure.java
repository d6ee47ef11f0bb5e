package dev.framewise;

import org.jspecify.annotations.Nullable;

/**
 * Something that users' code threw in a loop, and where. It has stopped nothing else.
 *
 * <pre>{@code
 * FrameLoop.builder().onError(failure -> log(failure.member(), failure.cause())).start();
 * }</pre>
 */
public final class Failure {
  private final Throwable cause;
  private final @Nullable Object model;
  private final String member;

  Failure(Throwable cause, @Nullable Object model, String member) {
    this.cause = cause;
    this.model = model;
    this.member = member;
  }

  /** Returns what was thrown, unwrapped. */
  public Throwable cause() {
    return cause;
  }

  /** Returns the object that it concerns, or null if there is none. */
  public @Nullable Object model() {
    return model;
  }

  /** Returns the name of the method, field or path that failed, or else the kind of work. */
  public String member() {
    return member;
  }

  @Override
  public String toString() {
    return (model == null ? "" : model.getClass().getName() + '.') + member + " failed: " + cause;
  }
}
