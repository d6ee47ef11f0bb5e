package dev.framewise.internal.declare;

import java.util.List;

/** An annotated method, as generated code declared it. A name that was left out is empty. */
public record MethodDeclaration(int number, String signature, List<String> paths, Role role) {
  /** The annotation, with its other attributes. */
  public sealed interface Role {}

  /** A {@code @Render}. */
  public record Render() implements Role {}

  /** An {@code @OnChange}. */
  public record OnChange(boolean initial, long debounceMillis, long maxWaitMillis)
      implements Role {}

  /** A {@code @Task}, whose executor is a probe. */
  public record Task(
      String into,
      String error,
      String running,
      String progress,
      String executor,
      long debounceMillis,
      long maxWaitMillis,
      boolean whileVisible,
      boolean manual,
      boolean restart)
      implements Role {}

  /**
   * An {@code @OnReceive} of a stream.
   *
   * @param stream the probe that reads it
   * @param key the probe whose identity says when to read it anew
   * @param fixed whether only final fields lead to it
   */
  public record OnStream(String stream, String key, boolean fixed) implements Role {}

  /** An {@code @OnReceive} of a published field, of the model that the probe {@code key} reads. */
  public record OnPublished(String key, Class<?> owner, String field) implements Role {}

  /** A lifecycle hook. */
  public enum Hook implements Role {
    MOUNT,
    APPEAR,
    WILL_DISAPPEAR,
    DISAPPEAR,
    UNMOUNT
  }
}
