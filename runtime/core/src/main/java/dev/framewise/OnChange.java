package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs in each pass in which the value at one of its paths differs from its snapshot.
 *
 * <p>A path is a watched member of the class, then more names after dots: {@code "count"}, {@code
 * "items.size"}. The method takes nothing or {@code Changes}; with one path it may take the new
 * value, or the old and the new.
 *
 * <pre><code>
 * &#64;OnChange("count")
 * void changed(int before, int after) {
 *   System.out.println(after - before);
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnChange {
  /** The paths to watch; with none, the method runs whenever the object changed. */
  String[] value() default {};

  /** Also runs the method in the object's first pass. */
  boolean initial() default false;

  /**
   * Reads the paths only in passes in which the object changed. They never cause a render, and may
   * start at a member that is not watched.
   */
  boolean passive() default false;

  /**
   * Waits for that long a quiet, then runs with the value before the burst and the last one. A run
   * that is owed when the object unmounts is not lost. It stays owed if it throws, or if it returns
   * a {@code CompletionStage} that fails.
   */
  long debounceMillis() default 0;

  /** Ends a debounced burst that has gone on that long; with 0 only quiet ends one. */
  long maxWaitMillis() default 0;
}
