package dev.framewise.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * The value of a cell on one side of a diff.
 *
 * @param state what {@code link} is an id in; it may be null for a leaf
 */
record Side(@Nullable Kept state, @Nullable Object value, int link) {
  static final Side ABSENT = leaf(null);

  static Side leaf(@Nullable Object value) {
    return new Side(null, value, Node.LEAF);
  }

  static Side of(@Nullable Object kept) {
    return kept instanceof Kept state ? new Side(state, state.live(), state.root) : leaf(kept);
  }

  @Nullable Node node() {
    return state == null || link == Node.LEAF ? null : state.node(link);
  }

  boolean isKeyed() {
    return node() instanceof ObjectNode object && object.type.key >= 0;
  }

  /** Returns the value of its key, which is null if it has none. */
  Side key() {
    return node() instanceof ObjectNode object && object.type.key >= 0
        ? new Side(
            state, object.cell(object.type.key), Node.linkAt(object.links(), object.type.key))
        : ABSENT;
  }

  @Nullable Object copy() {
    if (node() instanceof ModelNode model) {
      return model.snapshot();
    } else if (node() instanceof ContainerNode parts
        && parts.place.holdsReferences()
        && parts.hasLinks()) {
      return ModelView.listing(
          parts, cell -> new Side(state, parts.cell(cell), parts.cells.link(cell)).copy());
    }
    return state == null || link == Node.LEAF
        ? value
        : ValuePolicy.copy(state, link, node -> false);
  }

  /** Returns what names it in a set at the end of a route: its key, or else its text. */
  String name(Route route) {
    if (key().value != null) {
      return key().text(route);
    }
    Object copy = node() instanceof ObjectNode ? copy() : null;
    String own = String.valueOf(copy);
    return copy == null || own.startsWith(copy.getClass().getName() + '@') ? text(route) : own;
  }

  /** Returns its text. A link back along its route would bring in the whole state, and is cut. */
  String text(Route route) {
    return state == null || link == Node.LEAF
        ? String.valueOf(value)
        : Text.of(state, link, route.holdersIn(state));
  }
}
