package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gets every value of a stream, in order, on the loop's thread, for as long as the object is
 * mounted. The method takes nothing or the value.
 *
 * <pre><code>
 * final Subject&lt;String&gt; messages = new Subject&lt;&gt;();
 *
 * &#64;OnReceive("messages")
 * void received(String message) {
 *   log.add(message);
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OnReceive {
  /**
   * The path of an {@code Events}, a {@code Flow.Publisher}, a {@code CompletionStage} or a {@link
   * Published} field.
   */
  String value();
}
