package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Owns parts: a model, or a {@code List} of them, which are mounted and unmounted as the field
 * changes. A child's own change does not change its parent.
 *
 * <pre><code>
 * class Tabs {
 *   &#64;Child(visible = "current") final List&lt;Tab&gt; tabs = new ArrayList&lt;&gt;();
 *   &#64;State(identity = true) Tab current;
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Child {
  /**
   * The path of a {@code boolean} that says whether the children show, or of the one child that
   * does. With none, all of them show.
   */
  String visible() default "";
}
