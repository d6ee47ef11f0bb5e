package dev.framewise.internal.value;

import dev.framewise.internal.value.ObjectType.Property;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fields that the snapshots of one class of models have. Immutable. */
public final class ModelType {
  /**
   * One field.
   *
   * @param holdsParts whether the models in it belong to the document
   */
  public record Field(String name, ValuePolicy policy, boolean isFinal, boolean holdsParts) {}

  /** Reaches the fields of live models, by their position. */
  public interface Access {
    @Nullable Object read(Object model, int field) throws Throwable;

    void write(Object model, int field, @Nullable Object value) throws Throwable;
  }

  public final Class<?> type;
  public final List<Field> fields;
  public final boolean holdsParts;
  final ObjectType properties;

  public ModelType(Class<?> type, List<Field> fields) {
    this.type = type;
    this.fields = List.copyOf(fields);
    holdsParts = fields.stream().anyMatch(Field::holdsParts);
    List<Property> compared =
        IntStream.range(0, fields.size()).mapToObj(i -> property(fields.get(i), i)).toList();
    properties =
        new ObjectType(
            ObjectType.Nature.MODEL,
            compared,
            List.of(),
            "",
            List.of(),
            model -> {
              throw new IllegalStateException("A model is read through its loop");
            });
  }

  /** Returns a field's name; if a later one hides it, with its class. */
  public String uniqueName(int position) {
    Field field = fields.get(position);
    boolean hidden =
        fields.stream().skip(position + 1L).anyMatch(later -> later.name().equals(field.name()));
    return hidden ? field.policy().place.label() : field.name();
  }

  private static Property property(Field field, int position) {
    return new Property(field.name(), position, field.policy().place, field.isFinal());
  }
}
