package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;

import dev.framewise.LiveValue;
import dev.framewise.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * A live value as JavaFX sees one. Its scope knows of it only while it has a listener. JavaFX's
 * base classes would compare the values again, and so miss a list that was changed in place.
 */
final class LazyObservable<T extends @Nullable Object> implements ObservableValue<T> {
  private final Scope scope;
  private final LiveValue<T> value;
  private final List<InvalidationListener> invalidationListeners = new ArrayList<>();
  private final List<ChangeListener<? super T>> changeListeners = new ArrayList<>();

  /** Null while nobody listens. */
  private @Nullable ControlBinding tie;

  private @Nullable T heard;

  LazyObservable(Scope scope, LiveValue<T> value) {
    this.scope = scope;
    this.value = value;
  }

  @Override
  public @Nullable T getValue() {
    return tie == null ? value.get() : heard;
  }

  @Override
  public void addListener(InvalidationListener listener) {
    requireNonNull(listener, "listener");
    start();
    invalidationListeners.add(listener);
  }

  @Override
  public void addListener(ChangeListener<? super T> listener) {
    requireNonNull(listener, "listener");
    start();
    changeListeners.add(listener);
  }

  @Override
  public void removeListener(InvalidationListener listener) {
    invalidationListeners.remove(listener);
    stopIfUnused();
  }

  @Override
  public void removeListener(ChangeListener<? super T> listener) {
    changeListeners.remove(listener);
    stopIfUnused();
  }

  private void start() {
    if (tie != null) {
      return;
    }
    heard = value.get();
    ControlBinding started = ControlBinding.in(scope, "observable");
    tie = started;
    if (started.isOpen()) {
      started.onObjectChange(value, latest -> tell(started, heard, latest));
      // What a mount hook writes after binding is the starting state, of which no listener hears.
      started.loop.afterFrame(() -> catchUp(started));
    }
  }

  private void stopIfUnused() {
    if (tie != null && invalidationListeners.isEmpty() && changeListeners.isEmpty()) {
      tie.end();
      tie = null;
      heard = null;
    }
  }

  private void catchUp(ControlBinding started) {
    if (started.isOpen()) {
      T now = value.get();
      if (!Objects.equals(heard, now)) {
        tell(started, heard, now);
      }
    }
  }

  private void tell(ControlBinding started, @Nullable T before, T after) {
    heard = after;
    for (InvalidationListener listener : List.copyOf(invalidationListeners)) {
      started.attempt(() -> listener.invalidated(this));
    }
    for (ChangeListener<? super T> listener : List.copyOf(changeListeners)) {
      started.attempt(() -> listener.changed(this, before, after));
    }
  }
}
