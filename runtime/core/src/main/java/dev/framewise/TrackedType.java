package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Does what {@link Tracked} does, for a class that you can't annotate. It stands on a model or a
 * tracked class, and holds for the values that its members reach; the nearest on the way counts.
 *
 * <p>The named class needs an accessible constructor with no parameters. Its properties are its
 * accessible fields, its pairs of getter and setter, and the containers that it has a field and a
 * getter for. If all its fields are accessible, they alone count: a pair is then a view of them.
 *
 * <pre><code>
 * &#64;TrackedType(Point.class)
 * class Sprite {
 *   &#64;State final Point position = new Point();
 *
 *   void step() { position.x++; } // a change of position
 * }
 * </code></pre>
 */
@Documented
@Repeatable(TrackedType.List.class)
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface TrackedType {
  /** The class to track. */
  Class<?> value();

  /** The property that tells one object from another in a diff. */
  String key() default "";

  /** Fields, and pairs of getter and setter, that are no properties. */
  String[] ignore() default {};

  /** Properties that are references, as in {@link Tracked#identity}. */
  String[] identity() default {};

  /**
   * What the compiler makes of a repeated annotation.
   *
   * <pre><code>
   * &#64;TrackedType(Point.class)
   * &#64;TrackedType(Insets.class)
   * class Box { &#64;State Point corner; &#64;State Insets margin; }
   * </code></pre>
   */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface List {
    /** The repeated annotations. */
    TrackedType[] value();
  }
}
