package dev.framewise.form;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Stands for one subject through its reloads, so that a field's binding has another subject only
 * when the form has. It does not keep that alive.
 */
final class Seat<T> {
  private WeakReference<T> subject;
  private @Nullable Object key;

  Seat(T subject, @Nullable Object key) {
    this.subject = new WeakReference<>(subject);
    this.key = key;
  }

  /** Returns this seat if it is that object's, by {@code ==} or by key, and else a new one. */
  Seat<T> orAnotherFor(T object, @Nullable Object itsKey) {
    if (!subject.refersTo(object)) {
      if (key == null || !key.equals(itsKey)) {
        return new Seat<>(object, itsKey);
      }
      subject = new WeakReference<>(object);
    }
    key = itsKey;
    return this;
  }

  @Nullable T subject() {
    return subject.get();
  }
}
