package dev.framewise.internal.value;

import dev.framewise.internal.value.ObjectType.Nature;
import dev.framewise.internal.value.ObjectType.Property;
import dev.framewise.spi.PropertyValues;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The properties of an {@code Optional} and of a map's entry, as generated code would give them.
 */
final class JdkHolders {
  private JdkHolders() {}

  /** Returns the type of an {@code Optional} whose value is held in {@code inside}. */
  static ObjectType optional(Place inside) {
    List<Property> properties = List.of(new Property("value", 0, inside, true));
    return new ObjectType(
        Nature.OPTIONAL, properties, List.of(), "", List.of("value"), OptionalValues::new);
  }

  /** Returns the type of an entry whose value is held in {@code inside}. */
  static ObjectType entry(Place inside) {
    List<Property> properties =
        List.of(
            new Property("key", 0, Place.unknown(Place.Mode.FLAT), true),
            new Property("value", 1, inside, false));
    return new ObjectType(
        Nature.RECORD, properties, List.of(), "", List.of("key", "value"), EntryValues::new);
  }

  private static final class OptionalValues extends PropertyValues {
    private final @Nullable Object value;

    OptionalValues(Object optional) {
      value = ((Optional<?>) optional).orElse(null);
    }

    @Override
    public boolean matches(Object optional) {
      return value == ((Optional<?>) optional).orElse(null);
    }

    @Override
    public @Nullable Object get(int property) {
      return value;
    }

    @Override
    public Object create(@Nullable Object[] arguments) {
      return Optional.ofNullable(arguments[0]);
    }
  }

  private static final class EntryValues extends PropertyValues {
    private final @Nullable Object key;
    private final @Nullable Object value;
    private final boolean immutable;

    EntryValues(Object object) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) object;
      key = entry.getKey();
      value = entry.getValue();
      immutable = entry instanceof AbstractMap.SimpleImmutableEntry;
    }

    @Override
    public boolean matches(Object object) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) object;
      return key == entry.getKey() && value == entry.getValue();
    }

    @Override
    public @Nullable Object get(int property) {
      return property == 0 ? key : value;
    }

    @Override
    @SuppressWarnings("unchecked") // The value came out of such an entry.
    public void set(Object entry, int property, @Nullable Object value) {
      ((Map.Entry<?, @Nullable Object>) entry).setValue(value);
    }

    @Override
    public Object create(@Nullable Object[] arguments) {
      return immutable
          ? new AbstractMap.SimpleImmutableEntry<>(arguments[0], arguments[1])
          : new AbstractMap.SimpleEntry<>(arguments[0], arguments[1]);
    }
  }
}
