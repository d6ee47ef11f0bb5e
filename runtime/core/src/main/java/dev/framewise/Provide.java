package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Offers the field's current value to the {@link Environment} fields of all descendants, under the
 * field's declared class. The field may have another annotation as well, such as {@link State}.
 *
 * <pre><code>
 * class App {
 *   &#64;Provide &#64;State Theme theme = Theme.LIGHT;
 *   &#64;Child Screen screen = new Screen();
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Provide {}
