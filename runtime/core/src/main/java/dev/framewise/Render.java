package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Shows the object's state, like SwiftUI's {@code body}. The method takes no parameters, and runs
 * in the object's first pass, then in each pass in which the object changed. A child's or an
 * observed model's {@link State} does not change the object, so name its path to show it.
 *
 * <pre><code>
 * &#64;Render
 * void render() {
 *   label.setText("Count: " + count);
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Render {
  /** The paths whose changes run the method; with none, any change of the object does. */
  String[] value() default {};
}
