package dev.framewise.internal.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value that is compared and written whole. Its one cell is a private copy of it. */
abstract class AtomNode extends Node {
  AtomNode(Object live, Place place) {
    super(live, place);
  }

  /** Compares with a node that {@link #isLike} this one. */
  abstract boolean sameAs(AtomNode other);

  /** Returns an object whose {@code equals} and {@code hashCode} agree with {@link #sameAs}. */
  abstract Object token();

  @Override
  final Form form() {
    return Form.ATOM;
  }

  @Override
  final boolean hasLeavesOf(Node other) {
    return isLike(other) && sameAs((AtomNode) other);
  }

  @Override
  final int size() {
    return 1;
  }

  static Object only(@Nullable Object[] cells) {
    return Objects.requireNonNull(cells[0]);
  }
}
