package dev.framewise.internal.value;

import org.jspecify.annotations.Nullable;

/** One of the JDK's mutable values, such as a {@code Date}. */
final class MutableValueNode extends AtomNode {
  private final Object copy;

  MutableValueNode(Object live, Place place) {
    super(live, place);
    copy = MutableValues.copy(live);
  }

  @Override
  boolean isCurrent(Cursor cursor) {
    return MutableValues.equal(copy, live);
  }

  @Override
  Node reread(Recorder recorder) {
    return new MutableValueNode(live, place);
  }

  @Override
  boolean sameAs(AtomNode other) {
    return MutableValues.equal(copy, ((MutableValueNode) other).copy);
  }

  @Override
  boolean isTracked() {
    return true;
  }

  @Override
  Object token() {
    return MutableValues.token(copy);
  }

  @Override
  @Nullable Object[] cells() {
    return new Object[] {copy};
  }

  @Override
  @Nullable Object[] read(Object target) {
    return new Object[] {MutableValues.copy(target)};
  }

  @Override
  boolean holds(@Nullable Object[] now, @Nullable Object[] wanted) {
    return MutableValues.equal(only(wanted), only(now));
  }

  @Override
  void write(Object target, @Nullable Object[] now, @Nullable Object[] wanted) {
    MutableValues.write(target, only(wanted));
  }

  @Override
  Object create(@Nullable Object[] cells) {
    return MutableValues.copy(copy);
  }
}
