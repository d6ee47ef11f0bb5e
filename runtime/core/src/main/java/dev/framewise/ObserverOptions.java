package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Options for a model class, and for those of its subclasses that have none of their own.
 *
 * <pre><code>
 * &#64;ObserverOptions(sweep = false)
 * class Row {
 *   &#64;Published String title;
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ObserverOptions {
  /**
   * Whether every frame checks the object, so that a plain write from anywhere is seen. If false,
   * it is checked only after a setter, a binding, {@code update}, {@code invalidate}, {@code
   * restore}, one of its own annotated methods, or a change of something that it holds.
   */
  boolean sweep() default true;
}
