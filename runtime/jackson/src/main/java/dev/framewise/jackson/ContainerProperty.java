package dev.framewise.jackson;

import dev.framewise.DeepDiff;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.introspect.AnnotatedField;

/**
 * Gives a field that is not final a new container like the one that it holds, where that sorts or
 * is shared by threads. Jackson would choose by the declared type, and knows of no comparator.
 */
final class ContainerProperty extends SettableBeanProperty.Delegating {
  private final AnnotatedField field;

  ContainerProperty(SettableBeanProperty plain, AnnotatedField field) {
    super(plain);
    this.field = field;
  }

  @Override
  protected SettableBeanProperty withDelegate(SettableBeanProperty plain) {
    return new ContainerProperty(plain, field);
  }

  @Override
  public void deserializeAndSet(JsonParser json, DeserializationContext context, Object owner) {
    Object like = hasValueTypeDeserializer() ? null : emptyLike(field.getValue(owner));
    if (like != null && json.currentToken().isStructStart()) {
      set(context, owner, getValueDeserializer().deserialize(json, context, like));
    } else {
      super.deserializeAndSet(json, context, owner);
    }
  }

  @Override
  public Object deserializeSetAndReturn(
      JsonParser json, DeserializationContext context, Object owner) {
    deserializeAndSet(json, context, owner);
    return owner;
  }

  private static @Nullable Object emptyLike(@Nullable Object held) {
    if (held instanceof SortedSet
        || held instanceof SortedMap
        || held instanceof PriorityQueue
        || held instanceof PriorityBlockingQueue
        || held instanceof ConcurrentMap) {
      Object copy = DeepDiff.copy(held);
      return copy != held && Refill.clear(copy) ? copy : null;
    }
    return null;
  }
}
