package dev.framewise.jackson;

import dev.framewise.DeepDiff;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;

/**
 * All that reading into an object can overwrite, since Jackson leaves it half written when it
 * fails. A snapshot would not do: it lacks the fields that are not undoable, and the final ones.
 */
final class Backup {
  private final StateIntrospector state = new StateIntrospector();
  private final DeserializationConfig config;
  private final Map<Class<?>, List<AnnotatedField>> fields = new HashMap<>();
  private final List<Runnable> undos = new ArrayList<>();
  private final Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>());
  private final ArrayDeque<Object> pending = new ArrayDeque<>();

  Backup(DeserializationConfig config, Object root) {
    this.config = config;
    meet(root);
    while (!pending.isEmpty()) {
      keep(pending.remove());
    }
  }

  /** Whether the object was there before the file that {@code context} reads. */
  static boolean covers(DeserializationContext context, Object object) {
    return context.getAttribute(Backup.class) instanceof Backup backup
        && backup.met.contains(object);
  }

  void restore() {
    undos.forEach(Runnable::run);
  }

  private void meet(@Nullable Object value) {
    if (value != null && met.add(value)) {
      pending.add(value);
    }
  }

  private void keep(Object value) {
    if (value instanceof Collection<?> elements) {
      refillIfChanged(value, new ArrayList<>(elements));
      elements.forEach(this::meet);
    } else if (value instanceof Map<?, ?> entries) {
      refillIfChanged(value, new LinkedHashMap<>(entries));
      entries.values().forEach(this::meet);
    } else if (value.getClass().isArray()) {
      Object copy = Array.newInstance(value.getClass().componentType(), Array.getLength(value));
      Refill.into(copy, value);
      undos.add(() -> Refill.into(value, copy));
    } else if (Refill.isMutableValue(value)) {
      Object copy = DeepDiff.copy(value);
      undos.add(() -> Refill.into(value, copy));
    } else {
      keepFields(value);
    }
  }

  /** One that can't be modified has not changed, and would refuse. */
  private void refillIfChanged(Object container, Object copy) {
    undos.add(
        () -> {
          if (!isSame(cells(container), cells(copy))) {
            Refill.into(container, copy);
          }
        });
  }

  private static Object[] cells(Object container) {
    return container instanceof Map<?, ?> map
        ? Stream.concat(map.keySet().stream(), map.values().stream()).toArray()
        : ((Collection<?>) container).toArray();
  }

  private static boolean isSame(Object[] some, Object[] others) {
    return Arrays.equals(some, others, (one, other) -> one == other ? 0 : 1);
  }

  private void keepFields(Object owner) {
    for (AnnotatedField field : fields.computeIfAbsent(owner.getClass(), this::fieldsRead)) {
      Object value = field.getValue(owner);
      undos.add(() -> field.setValue(owner, value));
      meet(value);
    }
  }

  /** They come from Jackson, since a module's packages are open to that and not to us. */
  private List<AnnotatedField> fieldsRead(Class<?> owner) {
    if (state.fieldsOf(owner).isEmpty()) {
      return List.of();
    }
    JavaType type = config.constructType(owner);
    ClassIntrospector classes = config.classIntrospectorInstance();
    List<AnnotatedField> read =
        classes
            .introspectForDeserialization(type, classes.introspectClassAnnotations(type))
            .findProperties()
            .stream()
            .filter(property -> state.includes(owner, property))
            .map(BeanPropertyDefinition::getField)
            .filter(Objects::nonNull)
            .toList();
    read.forEach(field -> field.fixAccess(true));
    return read;
  }
}
