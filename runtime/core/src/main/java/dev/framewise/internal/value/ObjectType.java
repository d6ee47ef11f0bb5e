package dev.framewise.internal.value;

import dev.framewise.spi.TrackedClass;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An object with named properties: a tracked class, a record, an {@code Optional} or a model. */
final class ObjectType {
  /** What the objects are, which decides whether another may stand in for one. */
  enum Nature {
    /** It has an identity that a restore must keep. */
    OBJECT,
    /** A record or a map's entry, which can be made anew. */
    RECORD,
    /** As a record, but paths do not name its one property. */
    OPTIONAL,
    /** It is never made, only written. */
    MODEL
  }

  /**
   * One property.
   *
   * @param number its number in the object's {@link PropertyValues}
   */
  record Property(String name, int number, Place place, boolean isFinal) {}

  final Nature nature;

  /** Those that are compared, in source order, and then the ignored ones. */
  final Property[] properties;

  /** How many are compared. */
  final int size;

  /** The positions of those whose declared types allow a value that is entered. */
  final int[] deep;

  /** The position of the key, or -1. */
  final int key;

  /** The positions of the properties that the constructor takes. */
  final int[] parameters;

  final TrackedClass.Reader reader;

  ObjectType(
      Nature nature,
      List<Property> compared,
      List<Property> ignored,
      String key,
      List<String> parameters,
      TrackedClass.Reader reader) {
    this.nature = nature;
    this.properties = Stream.concat(compared.stream(), ignored.stream()).toArray(Property[]::new);
    this.size = compared.size();
    this.deep =
        IntStream.range(0, size)
            .filter(i -> compared.get(i).place().mode != Place.Mode.FLAT)
            .toArray();
    this.key = compared.stream().map(Property::name).toList().indexOf(key);
    this.parameters = parameters.stream().mapToInt(this::positionOf).toArray();
    this.reader = reader;
  }

  /** Whether another object with the same properties serves as well as the first. */
  boolean canBeReplaced() {
    return nature == Nature.RECORD || nature == Nature.OPTIONAL;
  }

  boolean isModel() {
    return nature == Nature.MODEL;
  }

  /** Whether the constructor takes the property at a position. */
  boolean takes(int position) {
    return Arrays.stream(parameters).anyMatch(parameter -> parameter == position);
  }

  private int positionOf(String name) {
    for (int i = 0; i < properties.length; i++) {
      if (properties[i].name().equals(name)) {
        return i;
      }
    }
    throw new IllegalStateException(
        "A constructor takes the property '"
            + name
            + "', which its superclass no longer has; compile the subclass again");
  }
}
