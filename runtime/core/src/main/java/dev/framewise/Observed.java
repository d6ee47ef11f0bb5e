package dev.framewise;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Holds shared models: one, a {@code Collection} or {@code Map} of them, or a {@code LiveValue} or
 * {@code Binding}.
 *
 * <p>The holder changes when the field does, and when anything {@link Published}, {@link Computed}
 * or observed in those models does, at any depth. They stay mounted while it holds them.
 *
 * <pre><code>
 * class Badge {
 *   &#64;Observed Cart cart;
 *
 *   &#64;Render void render() { label.setText("" + cart.items.size()); }
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Observed {
  /**
   * Whether the models are part of the holder's document, so that its snapshots, undo and revert
   * include them. Only a value that is written out counts: while a field of models says neither
   * {@code true} nor {@code false}, the holder's {@code snapshot()} and {@code history()} throw.
   */
  boolean undoable() default false;
}
