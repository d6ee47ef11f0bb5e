package dev.framewise.internal.value;

import org.jspecify.annotations.Nullable;

/** One edit of a deep diff. Its path and its values are made when they are asked for. Immutable. */
public final class Difference {
  /** What the edit does; the public diff has the same constants. */
  public enum Kind {
    SET,
    INSERT,
    REMOVE,
    MOVE
  }

  public final Kind kind;

  /** The index that a moved element had, else -1. */
  public final int from;

  private final Route route;
  private final Side before;
  private final Side after;

  private Difference(Kind kind, Route route, Side before, Side after, int from) {
    this.kind = kind;
    this.route = route;
    this.before = before;
    this.after = after;
    this.from = from;
  }

  static Difference ofWhole(@Nullable Object kept, @Nullable Object later) {
    return set(Route.ROOT, Side.of(kept), Side.of(later));
  }

  static Difference set(Route route, Side before, Side after) {
    return new Difference(Kind.SET, route, before, after, -1);
  }

  static Difference insert(Route route, Side element) {
    return new Difference(Kind.INSERT, route.at(element), Side.ABSENT, element, -1);
  }

  static Difference remove(Route route, Side element) {
    return new Difference(Kind.REMOVE, route.at(element), element, Side.ABSENT, -1);
  }

  static Difference move(Route route, Side before, Side after, int from) {
    return new Difference(Kind.MOVE, route.at(after), before, after, from);
  }

  public String path() {
    return route.toString();
  }

  public String pathWithoutKeys() {
    return route.text(false);
  }

  public boolean isInsideTrackedObject() {
    return route.hasProperty();
  }

  public @Nullable Object key() {
    return route.keyed == null ? null : route.keyed.key().copy();
  }

  public @Nullable Object before() {
    return before.copy();
  }

  public @Nullable Object after() {
    return after.copy();
  }

  @Override
  public String toString() {
    String path = path();
    String what =
        switch (kind) {
          case SET -> before.text(route) + " -> " + after.text(route);
          case INSERT -> "inserted " + after.text(route);
          case REMOVE -> "removed " + before.text(route);
          case MOVE -> "moved from " + from;
        };
    return (path.isEmpty() ? what : path + ": " + what).replace("\n", "\\n").replace("\r", "\\r");
  }
}
