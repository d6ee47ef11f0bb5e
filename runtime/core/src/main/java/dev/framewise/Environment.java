package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Is filled from the nearest ancestor or scope that provides exactly the field's class, and is kept
 * current. The field then acts as {@link Observed} if the value is a model, else as {@link State}.
 *
 * <pre><code>
 * class Screen {
 *   &#64;Environment Theme theme;
 *   &#64;Environment(optional = true) Account account;
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Environment {
  /** Lets the object mount although nobody provides the class. */
  boolean optional() default false;
}
