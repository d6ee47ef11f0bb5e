package dev.framewise.internal.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The value of a member that names a {@code copy} method. It is replaced, and never written. */
final class CopiedNode extends AtomNode {
  private final Object model;
  private final Object copy;

  CopiedNode(Object live, Place place, Object model) throws Throwable {
    super(live, place);
    this.model = model;
    ValuePolicy.CopyMethod method = Objects.requireNonNull(place.copyMethod);
    Object made = method.copy(model, live);
    if (made == null || !Leaves.equal(made, live)) {
      throw new IllegalStateException(
          place.label()
              + " holds a "
              + live.getClass().getName()
              + " that does not equal the copy that "
              + method.name()
              + " makes of it, so it would seem to change in every frame."
              + " Let that method keep the class and all that equals compares");
    }
    this.copy = made;
  }

  @Override
  boolean isCurrent(Cursor cursor) {
    return Leaves.equal(copy, live);
  }

  @Override
  Node reread(Recorder recorder) throws Throwable {
    return new CopiedNode(live, place, model);
  }

  @Override
  boolean isLike(Node other) {
    return other instanceof CopiedNode;
  }

  @Override
  boolean sameAs(AtomNode other) {
    return Leaves.equal(copy, ((CopiedNode) other).copy);
  }

  @Override
  Object token() {
    return copy;
  }

  @Override
  @Nullable Object[] cells() {
    return new Object[] {copy};
  }

  @Override
  @Nullable Object[] read(Object target) {
    return new Object[] {target};
  }

  @Override
  boolean holds(@Nullable Object[] now, @Nullable Object[] wanted) {
    return Leaves.equal(wanted[0], now[0]);
  }

  @Override
  void write(Object target, @Nullable Object[] now, @Nullable Object[] wanted) {
    throw new UnsupportedOperationException("Only its copy method can make this value");
  }

  @Override
  Object create(@Nullable Object[] cells) throws Throwable {
    return Objects.requireNonNull(Objects.requireNonNull(place.copyMethod).copy(model, copy));
  }
}
