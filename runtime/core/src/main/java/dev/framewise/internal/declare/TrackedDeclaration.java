package dev.framewise.internal.declare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What generated code says of one class of values. Only its builder writes it.
 *
 * @param <R> the type of the code that reads an object, which belongs to the package above
 */
public final class TrackedDeclaration<R> {
  public static final int FINAL = 1;
  public static final int UNCHECKED = 2;

  /** A property, with the erasure of its type. */
  public record Property(String name, Class<?> type, int flags) {}

  public final Class<?> type;

  /** Null for a container. */
  public final @Nullable R reader;

  /** Makes an empty container, if the class is one and has such a constructor. */
  public final @Nullable Supplier<?> blank;

  public final List<Property> properties = new ArrayList<>();
  public final List<String> ignored = new ArrayList<>();
  public final List<String> references = new ArrayList<>();
  public final List<String> parameters = new ArrayList<>();
  private String key = "";

  public TrackedDeclaration(Class<?> type, @Nullable R reader, @Nullable Supplier<?> blank) {
    this.type = type;
    this.reader = reader;
    this.blank = blank;
  }

  public String key() {
    return key;
  }

  public void setKey(String name) {
    key = name;
  }
}
