package dev.framewise.internal.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The way from the root of a diff to a cell. Its text is made only if someone asks. */
final class Route {
  static final Route ROOT = new Route(null, null, -1, null, List.of());

  private final @Nullable Route parent;

  /** A property's name, or what supplies the text between brackets; null for an index. */
  private final @Nullable Object step;

  private final int index;

  /** The innermost keyed object on the way. */
  final @Nullable Side keyed;

  /** What the walk has entered at its end, in each state. */
  private final List<Side> entered;

  private Route(
      @Nullable Route parent,
      @Nullable Object step,
      int index,
      @Nullable Side keyed,
      List<Side> entered) {
    this.parent = parent;
    this.step = step;
    this.index = index;
    this.keyed = keyed;
    this.entered = entered;
  }

  Route property(String name) {
    return new Route(this, name, -1, keyed, List.of());
  }

  Route index(int position) {
    return new Route(this, null, position, keyed, List.of());
  }

  Route entry(Supplier<String> text) {
    return new Route(this, text, -1, keyed, List.of());
  }

  /** Returns this route with {@code object} as its innermost keyed object, if that has a key. */
  Route at(Side object) {
    return object.isKeyed() ? new Route(parent, step, index, object, entered) : this;
  }

  /** Returns this route for the edits inside the two values at its end. */
  Route into(Side before, Side after) {
    return new Route(parent, step, index, after.isKeyed() ? after : keyed, List.of(before, after));
  }

  /** Returns the ids that it enters in one of the two states. */
  IdSet holdersIn(Kept state) {
    IdSet holders = new IdSet();
    for (Route at = this; at != null; at = at.parent) {
      at.entered.stream()
          .filter(side -> side.state() == state)
          .forEach(side -> holders.add(side.link()));
    }
    return holders;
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
