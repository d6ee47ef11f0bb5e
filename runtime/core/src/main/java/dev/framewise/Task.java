package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Background work tied to the object's life. It starts at the end of the object's first frame,
 * starts anew when an id changes, and is interrupted on unmounting.
 *
 * <p>The method runs on another thread, so it must touch no mutable field: it takes nothing, or the
 * values of its ids. A {@code CompletionStage} that it returns is awaited.
 *
 * <pre><code>
 * &#64;Task(id = "query", into = "hits", running = "loading", debounceMillis = 300)
 * List&lt;Hit&gt; search(String query) throws IOException {
 *   return index.find(query);
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Task {
  /** The paths whose changes restart the task. */
  String[] id() default {};

  /** The {@link State} or {@link Published} field that takes the result. */
  String into() default "";

  /**
   * The field that takes an exception, and is cleared by the next success. With none, the exception
   * goes to the loop's {@code onError}.
   */
  String error() default "";

  /** The {@code boolean} field that is true while the task runs or waits to. */
  String running() default "";

  /** How long the ids must be quiet before the task restarts. */
  long debounceMillis() default 0;

  /** Cancels the task when the object is hidden, and starts it when it appears. */
  boolean whileVisible() default false;

  /** The path of an {@code Executor} to use in place of the loop's task executor. */
  String executor() default "";
}
