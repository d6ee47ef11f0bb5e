package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs when a visible object is about to be hidden or unmounted, before whatever replaces it
 * appears. The method takes nothing, or an observer of the object: as its generated type, {@code
 * ModelObserver} or {@code Scope}.
 *
 * <pre><code>
 * &#64;OnWillDisappear
 * void leaving() {
 *   player.pause();
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnWillDisappear {}
