package dev.framewise.internal.value;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One model of a {@link DocumentState}: the kept form of each of its fields. Immutable. */
public final class ModelRecord {
  /** In place of a kept form, for a field that has never been readable. No restore writes it. */
  public static final Object UNREAD = ObjectNode.UNTOUCHED;

  /** How a document's root is held, so that a snapshot of it does not keep it alive. */
  private static final class Weak extends WeakReference<Object> {
    Weak(Object model) {
      super(model);
    }
  }

  public final ModelType type;
  private final Object holder;
  final @Nullable Object[] kept;

  private ModelRecord(Object holder, ModelType type, @Nullable Object[] kept) {
    this.holder = holder;
    this.type = type;
    this.kept = kept;
  }

  /** Returns a record in which every field is {@link #UNREAD}. */
  public static ModelRecord blank(Object model, ModelType type, boolean isRoot) {
    @Nullable Object[] kept = new Object[type.fields.size()];
    Arrays.fill(kept, UNREAD);
    return new ModelRecord(isRoot ? new Weak(model) : model, type, kept);
  }

  /** Returns the model; once a root has been collected, an object that stands for it. */
  public Object model() {
    return holder instanceof Weak weak ? Objects.requireNonNullElse(weak.get(), weak) : holder;
  }

  public @Nullable Object kept(int field) {
    return kept[field];
  }

  /** Returns a record with another kept form in one field. */
  public ModelRecord with(int field, @Nullable Object value) {
    if (value == kept[field]) {
      return this;
    }
    ModelRecord changed = new ModelRecord(holder, type, kept.clone());
    changed.kept[field] = value;
    return changed;
  }

  /** Whether a field has equal contents in another record; if comparing throws, it has not. */
  public boolean agrees(ModelRecord other, int field) {
    try {
      return type.fields.get(field).policy().same(kept[field], other.kept[field]);
    } catch (Throwable reportedByTheFrame) {
      return false;
    }
  }

  /** Returns the objects in a field that holds parts. For any other field there are none. */
  public List<Object> partsIn(int field) {
    Object value = kept[field];
    if (value == null || value == UNREAD || !type.fields.get(field).holdsParts()) {
      return List.of();
    } else if (value instanceof Kept state && state.node(state.root) instanceof ContainerNode all) {
      Elements parts = new Elements(all);
      return IntStream.range(0, parts.size())
          .<Object>mapToObj(parts::value)
          .filter(Objects::nonNull)
          .toList();
    }
    return List.of(value);
  }

  /** Whether it holds only values that can't be edited in place, and no parts. */
  public boolean isFlat() {
    return !type.holdsParts && Arrays.stream(kept).noneMatch(ValuePolicy::isRecord);
  }
}
