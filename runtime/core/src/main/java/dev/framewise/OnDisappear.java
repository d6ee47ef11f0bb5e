package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs when a visible object has been hidden or is unmounted, after whatever replaces it has
 * appeared. The method takes nothing, or an observer of the object: as its generated type, {@code
 * ModelObserver} or {@code Scope}.
 *
 * <pre><code>
 * &#64;OnDisappear
 * void left() {
 *   thumbnails.clear();
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnDisappear {}
