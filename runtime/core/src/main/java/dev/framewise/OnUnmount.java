package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs last when the object is unmounted, visible or not, after its children have been. The method
 * takes nothing, or an observer of the object: as its generated type, {@code ModelObserver} or
 * {@code Scope}.
 *
 * <pre><code>
 * &#64;OnUnmount
 * void unmounted() throws IOException {
 *   connection.close();
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnUnmount {}
