package dev.framewise.internal.history;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The fields in which an object had unsaved edits when it was last unmounted. This is all of a
 * history that outlives its mount. It belongs to no loop, since the next mount may be in another,
 * and it holds only names, since a value could lead back to the object and keep it alive.
 */
final class Unsaved {
  private static final Map<Key, Unsaved> BY_MODEL = new ConcurrentHashMap<>();
  private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();

  /** A weak key that goes by identity: a model's own {@code equals} may change, or throw. */
  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object model) {
      super(model, COLLECTED);
      hash = System.identityHashCode(model);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object model = get();
      return other == this || (model != null && other instanceof Key key && key.refersTo(model));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final AtomicReference<Set<String>> fields = new AtomicReference<>(Set.of());

  private Unsaved() {}

  static Unsaved of(Object model) {
    for (Reference<?> key = COLLECTED.poll(); key != null; key = COLLECTED.poll()) {
      BY_MODEL.remove(key);
    }
    return BY_MODEL.computeIfAbsent(new Key(model), key -> new Unsaved());
  }

  /** Returns the fields' labels. */
  Set<String> fields() {
    return Objects.requireNonNull(fields.get());
  }

  void set(Set<String> labels) {
    fields.set(labels);
  }

  /** Sets the fields unless another mount has done so since {@code seen} was read. */
  boolean replace(Set<String> seen, Set<String> labels) {
    return fields.compareAndSet(seen, labels);
  }
}
