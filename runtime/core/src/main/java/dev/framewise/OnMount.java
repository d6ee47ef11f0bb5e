package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs when the object is mounted, after its {@link Environment} fields are filled. It is the place
 * to make children, drafts and bindings: what it writes is the starting state, not a change. The
 * method takes nothing, or an observer of the object: as its generated type, {@code ModelObserver}
 * or {@code Scope}.
 *
 * <pre><code>
 * &#64;OnMount
 * void mounted(FormObserver self) {
 *   editor = new NameEditor(self.nameBinding());
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnMount {}
