package dev.framewise.form;

import dev.framewise.Scope;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One property of a form's subjects, seen through their edits. */
final class Field<T, V extends @Nullable Object> {
  /** A field's part in a commit. */
  record Write(Runnable apply, Runnable takeBack) {}

  /**
   * Another way to write the subject's own value, such as {@code 7.} for 7. It must stay while
   * somebody types, but it is no edit, so it has no sheet and does not hold its subject.
   */
  private record Spelling<V extends @Nullable Object>(WeakReference<?> subject, Edit<V> edit) {}

  private final Scope scope;
  private final Sheets<T> sheets;
  private final Function<? super T, ? extends V> getter;
  private final BiConsumer<? super T, ? super V> setter;
  private @Nullable Spelling<V> spelling;

  Field(
      Scope scope,
      Sheets<T> sheets,
      Function<? super T, ? extends V> getter,
      BiConsumer<? super T, ? super V> setter) {
    this.scope = scope;
    this.sheets = sheets;
    this.getter = getter;
    this.setter = setter;
  }

  V own(T subject) {
    return getter.apply(subject);
  }

  V value(T subject) {
    Edit<V> edit = sheets.get(subject, this);
    return edit != null && edit.changed() ? edit.value() : own(subject);
  }

  /** The subject's edit, or else the spelling of its value. */
  @Nullable Edit<V> edit(T subject) {
    if (spelling != null
        && (spelling.subject.get() != subject
            || !Objects.deepEquals(spelling.edit.value(), own(subject)))) {
      spelling = null;
    }
    Edit<V> edit = sheets.get(subject, this);
    return edit == null && spelling != null ? spelling.edit : edit;
  }

  void set(T subject, V value) {
    set(subject, value, null);
  }

  void set(T subject, V value, @Nullable String text) {
    put(subject, new Edit<>(differ(own(subject), value), value, text, null));
  }

  void put(T subject, Edit<V> edit) {
    spelling = null;
    if (edit.changed() || edit.error() != null) {
      sheets.put(subject, this, edit);
      return;
    }
    sheets.remove(subject, this);
    if (edit.text() != null) {
      spelling = new Spelling<>(new WeakReference<>(subject), edit);
    }
  }

  void forgetSpelling(T subject) {
    if (spelling != null && spelling.subject.get() == subject) {
      spelling = null;
    }
  }

  /** Hands over what commits the field, if it is edited. */
  void prepare(T subject, Consumer<Write> commit) {
    Edit<V> edit = sheets.get(subject, this);
    if (edit == null || !edit.changed()) {
      return;
    }
    V old = own(subject);
    commit.accept(
        new Write(
            () -> setter.accept(subject, edit.value()),
            () -> {
              if (differ(old, own(subject))) {
                setter.accept(subject, old);
              }
            }));
  }

  /**
   * An edit is dropped only if both ways of comparing find none: {@code equals} tells two rows with
   * the same contents apart, and a binding's comparison two versions of an entity with one key.
   */
  private boolean differ(V one, V other) {
    if (!Objects.deepEquals(one, other)) {
      return true;
    }
    AtomicReference<V> cell = new AtomicReference<>(one);
    AtomicBoolean changed = new AtomicBoolean();
    scope.<V>binding(cell::get, cell::set).afterChange(value -> changed.set(true)).set(other);
    return changed.get();
  }
}
