package dev.framewise.internal.history;

import dev.framewise.internal.value.WeakIdentityMap;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The fields in which an object had unsaved edits when it was last unmounted. This is all of a
 * history that outlives its mount. It belongs to no loop, since the next mount may be in another,
 * and it holds only names, since a value could lead back to the object and keep it alive.
 */
final class Unsaved {
  /** By identity, as a model's own {@code equals} may change, or throw. */
  private static final WeakIdentityMap<Unsaved> BY_MODEL = new WeakIdentityMap<>();

  private final AtomicReference<Set<String>> fields = new AtomicReference<>(Set.of());

  private Unsaved() {}

  static Unsaved of(Object model) {
    synchronized (BY_MODEL) {
      Unsaved unsaved = BY_MODEL.get(model);
      if (unsaved == null) {
        unsaved = new Unsaved();
        BY_MODEL.put(model, unsaved);
      }
      return unsaved;
    }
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
