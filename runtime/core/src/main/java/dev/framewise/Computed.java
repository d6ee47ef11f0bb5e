package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A derived value, compared and seen like a {@link Published} field. The method takes no
 * parameters; {@code total()} and {@code getTotal()} are both named {@code total}.
 *
 * <p>It is evaluated on mounting, and once in each pass in which the object changed. With no paths
 * it also is after any change in a model that the object holds, at any depth.
 *
 * <p>A call of your own is a plain call, and does the work again. Where derived values form a
 * chain, keep the result in a plain field for the holders to read: their methods run after this
 * one.
 *
 * <pre><code>
 * &#64;Computed("items")
 * double total() {
 *   return items.stream().mapToDouble(Item::price).sum();
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Computed {
  /** The paths that the value depends on; with none, it depends on the whole object. */
  String[] value() default {};
}
