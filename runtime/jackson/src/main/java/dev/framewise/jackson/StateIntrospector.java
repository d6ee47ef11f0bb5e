package dev.framewise.jackson;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.introspect.VisibilityChecker;

/**
 * Tells one mapper that the properties of models and tracked objects are their fields. It is asked
 * after Jackson's own introspector, so Jackson's annotations decide first.
 */
@SuppressWarnings("serial") // Nothing keeps a serialized mapper.
final class StateIntrospector extends NopAnnotationIntrospector {
  /** Jackson meets a holder before what it holds, so these are known in time. */
  private final Set<Class<?>> trackedTypes = ConcurrentHashMap.newKeySet();

  /** For each state class that was met, the fields to write. */
  private final Map<Class<?>, List<Field>> written = new ConcurrentHashMap<>();

  /** The final ones among those, which Jackson reads only if they are given a name. */
  private final Set<Field> finals = ConcurrentHashMap.newKeySet();

  /** Returns the fields of a model or a tracked class, and nothing for any other class. */
  Optional<List<Field>> fieldsOf(Class<?> type) {
    return Optional.ofNullable(written.computeIfAbsent(type, this::findFields));
  }

  private @Nullable List<Field> findFields(Class<?> type) {
    StateClass.trackedBy(type).forEach(trackedTypes::add);
    if (type.isRecord()) {
      return null; // Jackson goes by the components already.
    } else if (StateClass.isModel(type)) {
      return StateClass.modelFields(type);
    } else if (StateClass.isTracked(type)) {
      return StateClass.lastingFields(type);
    } else if (trackedTypes.stream().noneMatch(base -> base.isAssignableFrom(type))) {
      return null;
    }
    // The JDK's private fields are closed to Jackson, which leaves the getters and setters.
    List<Field> fields = StateClass.lastingFields(type);
    return fields.stream().anyMatch(StateClass::isClosed) ? null : fields;
  }

  /** Whether a property that Jackson has found belongs in the JSON of its class. */
  boolean includes(Class<?> owner, BeanPropertyDefinition property) {
    AnnotatedField field = property.getField();
    return field == null
        || property.isExplicitlyIncluded()
        || property.hasConstructorParameter()
        || fieldsOf(owner).map(fields -> fields.contains(field.getAnnotated())).orElse(true);
  }

  /**
   * Shows Jackson every field, of which the modifiers keep those that {@link #includes} accepts.
   */
  @Override
  public VisibilityChecker findAutoDetectVisibility(
      MapperConfig<?> config, AnnotatedClass type, VisibilityChecker checker) {
    List<Field> fields = fieldsOf(type.getRawType()).orElse(null);
    if (fields == null) {
      return checker;
    }
    fields.stream().filter(field -> Modifier.isFinal(field.getModifiers())).forEach(finals::add);
    return checker
        .withFieldVisibility(Visibility.ANY)
        .withGetterVisibility(Visibility.NONE)
        .withIsGetterVisibility(Visibility.NONE)
        .withSetterVisibility(Visibility.NONE);
  }

  @Override
  public @Nullable PropertyName findNameForDeserialization(
      MapperConfig<?> config, Annotated member) {
    return member instanceof AnnotatedField field && finals.contains(field.getAnnotated())
        ? PropertyName.USE_DEFAULT
        : null;
  }
}
