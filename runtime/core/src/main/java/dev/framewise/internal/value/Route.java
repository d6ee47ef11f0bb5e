package dev.framewise.internal.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The way from the root of a diff to a cell. Its text is made only if someone asks. */
final class Route {
  static final Route ROOT = new Route(null, null, -1, null);

  private final @Nullable Route parent;

  /** A property's name, or what supplies the text between brackets; null for an index. */
  private final @Nullable Object step;

  private final int index;

  /** The innermost keyed object on the way. */
  final @Nullable Side keyed;

  private Route(@Nullable Route parent, @Nullable Object step, int index, @Nullable Side keyed) {
    this.parent = parent;
    this.step = step;
    this.index = index;
    this.keyed = keyed;
  }

  Route property(String name) {
    return new Route(this, name, -1, keyed);
  }

  Route index(int position) {
    return new Route(this, null, position, keyed);
  }

  Route entry(Supplier<String> text) {
    return new Route(this, text, -1, keyed);
  }

  /** Returns this route with {@code object} as its innermost keyed object, if that has a key. */
  Route into(Side object) {
    return object.isKeyed() ? new Route(parent, step, index, object) : this;
  }

  /** Whether it enters a tracked object. */
  boolean hasProperty() {
    Route at = this;
    while (at != null && !(at.step instanceof String)) {
      at = at.parent;
    }
    return at != null;
  }

  @Override
  public String toString() {
    return text(true);
  }

  /**
   * Without {@code keys}, a star stands for a map's key or a set's element, which are users'
   * values.
   */
  String text(boolean keys) {
    Deque<String> steps = new ArrayDeque<>();
    for (Route at = this; at.parent != null; at = at.parent) {
      if (at.step instanceof String name) {
        steps.push(at.parent.parent == null ? name : "." + name);
      } else {
        steps.push(
            "["
                + (at.step instanceof Supplier<?> text ? (keys ? text.get() : "*") : at.index)
                + "]");
      }
    }
    return String.join("", steps);
  }
}
