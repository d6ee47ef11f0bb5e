package dev.framewise.form;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A form's edits: one sheet for each subject that has any, and for no other. */
final class Sheets<T> {
  /** One subject's edits, by their field. */
  static final class Sheet<T> {
    private final Map<Field<T, ?>, Edit<?>> edits = new HashMap<>();
    private T subject;
    private @Nullable Object key;

    private Sheet(T subject) {
      this.subject = subject;
    }
  }

  private final Function<? super T, ? extends @Nullable Object> keyOf;
  private final Set<Sheet<T>> all = new LinkedHashSet<>();
  private final IdentityHashMap<T, Sheet<T>> byObject = new IdentityHashMap<>();
  private final Map<Object, Sheet<T>> byKey = new HashMap<>();

  Sheets(Function<? super T, ? extends @Nullable Object> keyOf) {
    this.keyOf = keyOf;
  }

  /** Finds a subject's sheet by the object or else its key, and files it under both as they are. */
  @Nullable Sheet<T> find(T subject) {
    Object key = keyOf.apply(subject);
    Sheet<T> sheet = byObject.getOrDefault(subject, byKey.get(key));
    if (sheet != null) {
      file(sheet, subject, key);
    }
    return sheet;
  }

  @SuppressWarnings("unchecked") // put() pairs a field with an edit of its own type.
  <V extends @Nullable Object> @Nullable Edit<V> get(T subject, Field<T, V> field) {
    Sheet<T> sheet = find(subject);
    return sheet == null ? null : (Edit<V>) sheet.edits.get(field);
  }

  <V extends @Nullable Object> void put(T subject, Field<T, V> field, Edit<V> edit) {
    Sheet<T> sheet = find(subject);
    if (sheet == null) {
      sheet = new Sheet<>(subject);
      file(sheet, subject, keyOf.apply(subject));
      all.add(sheet);
    }
    sheet.edits.put(field, edit);
  }

  void remove(T subject, Field<T, ?> field) {
    Sheet<T> sheet = find(subject);
    if (sheet != null && sheet.edits.remove(field) != null && sheet.edits.isEmpty()) {
      remove(sheet);
    }
  }

  void remove(@Nullable Sheet<T> sheet) {
    if (sheet != null) {
      unfile(sheet);
      all.remove(sheet);
    }
  }

  void clear() {
    all.clear();
    byObject.clear();
    byKey.clear();
  }

  List<T> subjects() {
    return all.stream().map(sheet -> sheet.subject).toList();
  }

  private void file(Sheet<T> sheet, T subject, @Nullable Object key) {
    unfile(sheet);
    sheet.subject = subject;
    sheet.key = key;
    byObject.put(subject, sheet);
    if (key != null) {
      byKey.put(key, sheet);
    }
  }

  private void unfile(Sheet<T> sheet) {
    byObject.remove(sheet.subject);
    byKey.remove(sheet.key, sheet);
  }
}
