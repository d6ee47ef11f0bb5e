package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Background work tied to the object's life. It starts at the end of the object's first frame,
 * starts anew when an id changes, and is interrupted on unmounting. For a task {@code search} the
 * observer has {@code startSearch()} and {@code cancelSearch()}.
 *
 * <p>The method runs on another thread, so it must touch no mutable field: it takes nothing, or the
 * values of its ids. A {@link #manual} task takes what it is started with. A {@code
 * CompletionStage} that it returns is awaited.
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

  /**
   * The field that takes the latest value given to the method's last parameter: a {@code Consumer}
   * of the field's type, or its {@code IntConsumer}, {@code LongConsumer} or {@code
   * DoubleConsumer}. Each run starts from the value that the field had on mounting.
   */
  String progress() default "";

  /**
   * Runs the task only when the observer's {@code start} method is called, with copies of that
   * call's arguments. It has no ids, its runs never overlap, and its result is an edit.
   */
  boolean manual() default false;

  /**
   * Whether a change of an id cancels the run. If not, the run finishes and delivers, and the task
   * then runs once with the latest ids.
   */
  boolean restart() default true;

  /** How long the ids must be quiet before the task restarts. */
  long debounceMillis() default 0;

  /** Ends a debounced burst that has gone on that long; with 0 only quiet ends one. */
  long maxWaitMillis() default 0;

  /** Cancels the task when the object is hidden, and starts it when it appears. */
  boolean whileVisible() default false;

  /** The path of an {@code Executor} to use in place of the loop's task executor. */
  String executor() default "";
}
