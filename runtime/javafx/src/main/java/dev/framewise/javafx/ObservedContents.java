package dev.framewise.javafx;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.function.Supplier;
import javafx.beans.value.ObservableListValue;
import javafx.beans.value.ObservableMapValue;
import javafx.beans.value.ObservableSetValue;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import org.jspecify.annotations.Nullable;

/**
 * Reads an observable value for a loop. A list, set or map property changes while its value stays
 * the same object, which a loop would take for no change, so each change of one gives a new copy.
 */
final class ObservedContents<T extends @Nullable Object> implements Supplier<T> {
  private final ControlBinding tie;
  private final ObservableValue<T> observable;
  private @Nullable Object copy;

  ObservedContents(ControlBinding tie, ObservableValue<T> observable) {
    this.tie = tie;
    this.observable = observable;
    tie.listen(
        observable,
        () -> {
          copy = null;
          tie.loop.requestFrame();
        });
  }

  @Override
  @SuppressWarnings("unchecked") // Each copy has the type that its kind of property declares.
  public T get() {
    if (copy == null || !tie.isOpen()) {
      copy = copyOfContents();
    }
    return copy == null ? observable.getValue() : (T) copy;
  }

  private @Nullable Object copyOfContents() {
    if (observable instanceof ObservableListValue<?> list && list.get() != null) {
      return FXCollections.unmodifiableObservableList(FXCollections.observableArrayList(list));
    }
    if (observable instanceof ObservableSetValue<?> set && set.get() != null) {
      return FXCollections.unmodifiableObservableSet(
          FXCollections.observableSet(new LinkedHashSet<>(set)));
    }
    if (observable instanceof ObservableMapValue<?, ?> map && map.get() != null) {
      return FXCollections.unmodifiableObservableMap(
          FXCollections.observableMap(new LinkedHashMap<>(map)));
    }
    return null;
  }
}
