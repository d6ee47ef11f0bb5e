package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Owns parts: a model, or a {@code List} of them, which are mounted and unmounted as the field
 * changes.
 *
 * <p>The parent changes when the field does, and when anything that those models publish does, at
 * any depth. A child's {@link State} renders only the child.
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

  /**
   * Whether the parent's snapshots, and so undo and revert, include which children the field holds,
   * and their own snapshots.
   */
  boolean undoable() default true;
}
