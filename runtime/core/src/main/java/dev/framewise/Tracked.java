package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class or record as data, like a Swift struct: an edit inside such an object is a change
 * of the state that holds it, and is copied, diffed and undone. The object has no observer, and is
 * not mounted.
 *
 * <p>Its properties are its instance fields of any visibility, inherited ones too, less the {@code
 * transient} and the ignored. They are what is compared; {@code equals} is not called. The class
 * needs a constructor, of any visibility, with no parameters or with parameters named like its
 * properties. Subclasses inherit this annotation, and their own adds to its attributes.
 *
 * <pre><code>
 * &#64;Tracked(key = "id")
 * class Line { int id; String product; int quantity; }
 *
 * class Order {
 *   &#64;Published final List&lt;Line&gt; lines = new ArrayList&lt;&gt;();
 *
 *   void addOne() { lines.get(0).quantity++; } // a change of lines
 * }
 * </code></pre>
 *
 * @see TrackedType
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Tracked {
  /** The property that tells one object from another in a diff. */
  String key() default "";

  /** Fields that are no properties, such as caches. A copy has the same objects in them. */
  String[] ignore() default {};

  /**
   * Properties that are references, such as an order's customer. They are compared by {@code ==}, a
   * container by that of its elements, and not entered.
   */
  String[] identity() default {};
}
