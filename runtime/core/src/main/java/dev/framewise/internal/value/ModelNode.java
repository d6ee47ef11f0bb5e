package dev.framewise.internal.value;

import static java.util.Objects.requireNonNull;

import dev.framewise.spi.PropertyValues;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A model as one object of a {@link Join}, with the fields of its snapshot as its properties. */
final class ModelNode extends ObjectNode {
  private static final Place PLACE = Place.unknown(Place.Mode.DEEP);

  private final ModelType modelType;
  private final ModelType.@Nullable Access access;

  /** Gives what stands for the model in a diff, since a model is never copied. */
  private final @Nullable Supplier<Object> snapshot;

  /** Whether no other model is like it, however equal their contents. */
  private final boolean unique;

  private ModelNode(
      Object model,
      ModelType type,
      @Nullable Object[] kept,
      int @Nullable [] links,
      ModelType.@Nullable Access access,
      @Nullable Supplier<Object> snapshot,
      boolean unique) {
    super(model, PLACE, type.properties, new Fields(kept, access), links);
    this.modelType = type;
    this.access = access;
    this.snapshot = snapshot;
    this.unique = unique;
  }

  static ModelNode toWrite(
      Object model, ModelRecord record, int @Nullable [] links, ModelType.Access access) {
    return new ModelNode(model, record.type, record.kept, links, access, null, true);
  }

  static ModelNode toCompare(
      ModelRecord record, int @Nullable [] links, Supplier<Object> snapshot, boolean unique) {
    return new ModelNode(record.model(), record.type, record.kept, links, null, snapshot, unique);
  }

  Object snapshot() {
    return requireNonNull(snapshot).get();
  }

  @Override
  Class<?> liveClass() {
    return modelType.type;
  }

  @Override
  boolean isLike(Node other) {
    return other instanceof ModelNode node
        && modelType.type == node.modelType.type
        && (!unique || live == other.live);
  }

  @Override
  boolean isCurrent(Cursor cursor) throws Throwable {
    return holds(read(live), cells());
  }

  @Override
  @Nullable Object[] read(Object target) throws Throwable {
    @Nullable Object[] cells = new Object[size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = requireNonNull(access).read(target, i);
    }
    return cells;
  }

  private static final class Fields extends PropertyValues {
    private final @Nullable Object[] kept;
    private final ModelType.@Nullable Access access;

    Fields(@Nullable Object[] kept, ModelType.@Nullable Access access) {
      this.kept = kept;
      this.access = access;
    }

    @Override
    public boolean matches(Object model) {
      throw new IllegalStateException("A model's node compares its cells itself");
    }

    @Override
    public @Nullable Object get(int property) {
      return ValuePolicy.live(kept[property]);
    }

    @Override
    public void set(Object model, int property, @Nullable Object value) throws Throwable {
      requireNonNull(access).write(model, property, value);
    }
  }
}
