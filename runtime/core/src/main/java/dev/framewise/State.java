package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The object's own state: a change of the field renders the object.
 *
 * <p>Values compare by {@code equals}. Arrays, collections and maps are compared by their contents,
 * and {@link Tracked} objects by their properties, so that {@code items.add(x)} and {@code
 * line.quantity++} are changes. The observer has a getter, a setter, a live value and a binding for
 * the field, which are package-private unless the field is public.
 *
 * <pre><code>
 * class Counter {
 *   &#64;State private int count;
 *
 *   void increment() { count++; }
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface State {
  /** Compares by {@code ==}, with no copy and no scan: for big immutable lists and for entities. */
  boolean identity() default false;

  /**
   * Names a method of the class that takes a value of the field's type and returns a copy, so that
   * a change in place is seen. The type must override {@code equals}.
   */
  String copy() default "";

  /** Whether snapshots, and so undo and revert, include the field. */
  boolean undoable() default true;
}
