package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * {@link State} that others see: a change of the field also changes the objects that hold this one
 * in an {@link Observed} or {@link Child} field.
 *
 * <p>The observer's members for the field are public, and include streams of its values.
 *
 * <pre><code>
 * class Cart {
 *   &#64;Published List&lt;Item&gt; items = new ArrayList&lt;&gt;();
 *   &#64;Published(readOnly = true) boolean paid;
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Published {
  /** Compares by {@code ==}, with no copy and no scan: for big immutable lists and for entities. */
  boolean identity() default false;

  /**
   * Names a method of the class that takes a value of the field's type and returns a copy, so that
   * a change in place is seen. The type must override {@code equals}.
   */
  String copy() default "";

  /** Whether snapshots, and so undo and revert, include the field. */
  boolean undoable() default true;

  /** Makes the observer's setter and binding package-private. */
  boolean readOnly() default false;
}
