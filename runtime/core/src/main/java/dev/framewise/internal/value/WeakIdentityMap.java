package dev.framewise.internal.value;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map by identity that keeps none of its keys. */
public final class WeakIdentityMap<V> {
  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object object, @Nullable ReferenceQueue<Object> queue) {
      super(object, queue);
      hash = System.identityHashCode(object);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this || (other instanceof Key key && get() != null && get() == key.get());
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final Map<Key, V> entries = new HashMap<>();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  public void put(Object key, V value) {
    for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
      entries.remove(gone);
    }
    entries.put(new Key(key, collected), value);
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  public @Nullable V get(Object key) {
    return entries.isEmpty() ? null : entries.get(new Key(key, null));
  }

  @Nullable V remove(Object key) {
    return entries.isEmpty() ? null : entries.remove(new Key(key, null));
  }
}
