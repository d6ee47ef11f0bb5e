package dev.framewise.swing;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of {@link SwingBindings#tableModel}. Its type chooses the table's renderer, editor and
 * sort order.
 *
 * <pre>{@code
 * List<Column<Person>> columns = List.of(
 *     Column.of("Name", String.class, Person::name, (person, name) -> people.rename(person, name)),
 *     Column.of("Age", Integer.class, Person::age));
 * }</pre>
 *
 * @param <R> the type of the rows
 */
public final class Column<R> {
  final String name;
  final Class<?> type;
  final Function<? super R, ?> getter;
  final @Nullable BiConsumer<R, @Nullable Object> setter;

  private Column(
      String name,
      Class<?> type,
      Function<? super R, ?> getter,
      @Nullable BiConsumer<R, @Nullable Object> setter) {
    this.name = requireNonNull(name, "name");
    // A table has renderers for boxes only.
    this.type = MethodType.methodType(requireNonNull(type, "type")).wrap().returnType();
    this.getter = requireNonNull(getter, "getter");
    this.setter = setter;
  }

  /** Makes a column that can't be edited. */
  public static <R, V> Column<R> of(
      String name, Class<V> type, Function<? super R, ? extends @Nullable V> getter) {
    return new Column<>(name, type, getter, null);
  }

  /** Makes a column whose edits go to {@code setter}, with the row that was edited. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The table's editor is chosen by the type.
  public static <R, V> Column<R> of(
      String name,
      Class<V> type,
      Function<? super R, ? extends @Nullable V> getter,
      BiConsumer<? super R, ? super V> setter) {
    requireNonNull(setter, "setter");
    return new Column<>(name, type, getter, (row, value) -> setter.accept(row, (V) value));
  }
}
