package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs each time the object becomes visible, the first time before its first render. Parents appear
 * before their children. The method takes nothing, or an observer of the object: as its generated
 * type, {@code ModelObserver} or {@code Scope}.
 *
 * <pre><code>
 * &#64;OnAppear
 * void appeared() {
 *   unread = 0;
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnAppear {}
