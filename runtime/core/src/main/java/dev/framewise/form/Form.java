package dev.framewise.form;

import static java.util.Objects.requireNonNull;

import dev.framewise.Binding;
import dev.framewise.Draft;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Edits that are kept from an object, the <i>subject</i>, until they are committed. The subject may
 * be a model, a tracked object or a plain bean. Edits belong to their subject: when the form turns
 * to another they are put aside, and they are back when it is.
 *
 * <pre>{@code
 * Form<Contact> form = Form.of(scope, book.selectedValue());
 * Binding<String> name = form.field(Contact::getName, Contact::setName);
 * form.rule(() -> name.get().isBlank() ? "A name is needed" : null);
 * apply.addActionListener(event -> form.commit());
 * }</pre>
 *
 * <p>Declare its fields and rules before other threads use it. They may then set and reset, which
 * is queued; reading and committing are for the loop's thread.
 *
 * @param <T> the class of the subjects
 */
public final class Form<T> {
  private final Scope scope;
  private final LiveValue<? extends @Nullable T> subject;
  private final Function<? super T, ? extends @Nullable Object> keyOf;
  private final Sheets<T> sheets;
  private final List<Field<T, ?>> fields = new ArrayList<>();

  /** The drafts' errors and the rules, in the order of declaration. */
  private final List<LiveValue<@Nullable String>> checks = new ArrayList<>();

  /** Runs what it is set to as any write is run: on the loop's thread, and followed by a frame. */
  private final Binding<Runnable> writes;

  private @Nullable Seat<T> seat;

  private Form(
      Scope scope,
      LiveValue<? extends @Nullable T> subject,
      Function<? super T, ? extends @Nullable Object> key) {
    this.scope = requireNonNull(scope, "scope");
    this.subject = requireNonNull(subject, "subject");
    this.keyOf = requireNonNull(key, "key");
    this.sheets = new Sheets<>(key);
    this.writes = scope.binding(() -> () -> {}, Runnable::run);
  }

  /**
   * Returns a form for whatever object {@code subject} holds, telling objects apart by {@code ==}.
   * The listeners of its values end with {@code scope}.
   */
  public static <T> Form<T> of(Scope scope, LiveValue<? extends @Nullable T> subject) {
    return new Form<>(scope, subject, object -> null);
  }

  /**
   * Returns a form for which objects with equal keys are one subject, so that edits survive a
   * reload. An object whose key is null is told apart by {@code ==}, and one whose key changes
   * keeps its edits.
   */
  public static <T> Form<T> of(
      Scope scope,
      LiveValue<? extends @Nullable T> subject,
      Function<? super T, ? extends @Nullable Object> key) {
    return new Form<>(scope, subject, key);
  }

  /**
   * Adds a field, which follows the subject until it is set to another value. With no subject it is
   * null, and a set is ignored. Its value is the subject's own, so replace it and don't edit it.
   */
  public <V extends @Nullable Object> Binding<V> field(
      Function<? super T, ? extends V> getter, BiConsumer<? super T, ? super V> setter) {
    Field<T, V> field = add(getter, setter);
    return bind(field::value, field::set);
  }

  /**
   * Adds a field that is typed. {@code parse} refuses a text by throwing, and the exception's
   * message is the draft's error. {@code format} never gets null, for which the text is empty.
   */
  public <V extends @Nullable Object> Draft<V> draft(
      Function<? super T, ? extends V> getter,
      BiConsumer<? super T, ? super V> setter,
      Function<? super V, String> format,
      Function<? super String, ? extends V> parse) {
    requireNonNull(format, "format");
    requireNonNull(parse, "parse");
    TypedField<T, V> typed = new TypedField<>(add(getter, setter), format, parse);
    Binding<String> text =
        bind(typed::text, typed::type)
            .map(shown -> Objects.requireNonNullElse(shown, ""), next -> next);
    return Draft.of(
        text, check(typed::error), () -> writes.set(() -> withSubject(typed::reformat)));
  }

  /**
   * Adds a rule, which returns a problem or null, and may read any fields. With no subject it is
   * not called, and its value is null.
   */
  public LiveValue<@Nullable String> rule(Supplier<? extends @Nullable String> rule) {
    requireNonNull(rule, "rule");
    return check(present -> rule.get());
  }

  /** Returns the drafts' errors and the rules' problems, in the order of declaration. */
  public LiveValue<List<String>> problems() {
    return scope.watch(this::findProblems);
  }

  /** Returns whether there is no problem. */
  public LiveValue<Boolean> valid() {
    return scope.watch(() -> findProblems().isEmpty());
  }

  /** Returns whether the present subject has edits. Text that does not parse is one. */
  public LiveValue<Boolean> dirty() {
    return scope.watch(this::isDirty);
  }

  /** Returns whether the form is both dirty and valid. */
  public LiveValue<Boolean> canCommit() {
    return scope.watch(() -> isDirty() && findProblems().isEmpty());
  }

  /** Returns the subjects that have edits, the present one included, first edited first. */
  public LiveValue<List<T>> pending() {
    return scope.watch(
        () -> {
          withSubject(sheets::find); // A reloaded subject takes its forerunner's place.
          return sheets.subjects();
        });
  }

  /**
   * Writes the edited fields, and no others, to the subject. If a setter throws, the fields already
   * written are set back, the edits stay, and the exception is passed on.
   *
   * @return false, with nothing written, if there is a problem or no subject
   * @throws IllegalStateException off the loop's thread
   */
  public boolean commit() {
    if (subject.get() == null || !findProblems().isEmpty()) {
      return false;
    }
    // One set for all fields, since the first may make another object the subject.
    subject.<Boolean>property(present -> true, (present, ignored) -> write(present)).set(true);
    return true;
  }

  /** Drops the present subject's edits. */
  public void reset() {
    writes.set(() -> withSubject(this::drop));
  }

  /** Drops a subject's edits, as for a row that has been deleted. */
  public void reset(T subject) {
    requireNonNull(subject, "subject");
    writes.set(() -> drop(subject));
  }

  /** Drops the edits of all subjects. */
  public void resetAll() {
    writes.set(
        () -> {
          withSubject(this::drop);
          sheets.clear();
        });
  }

  private <V extends @Nullable Object> Field<T, V> add(
      Function<? super T, ? extends V> getter, BiConsumer<? super T, ? super V> setter) {
    Field<T, V> field =
        new Field<>(
            scope, sheets, requireNonNull(getter, "getter"), requireNonNull(setter, "setter"));
    fields.add(field);
    return field;
  }

  private <V extends @Nullable Object> Binding<V> bind(
      Function<T, V> getter, BiConsumer<T, V> setter) {
    return scope
        .watch(this::presentSeat)
        .<V>property(
            taken -> read(taken.subject(), getter),
            (taken, value) -> with(taken.subject(), present -> setter.accept(present, value)));
  }

  @SuppressWarnings("NullAway") // A property's getter and setter are not called with null.
  private Seat<T> presentSeat() {
    seat = read(this::seatOf);
    return seat;
  }

  private Seat<T> seatOf(T present) {
    Object key = keyOf.apply(present);
    return seat == null ? new Seat<>(present, key) : seat.orAnotherFor(present, key);
  }

  private LiveValue<@Nullable String> check(Function<T, @Nullable String> problem) {
    LiveValue<@Nullable String> check = scope.<@Nullable String>watch(() -> read(problem));
    checks.add(check);
    return check;
  }

  private List<String> findProblems() {
    return checks.stream().map(LiveValue::get).filter(Objects::nonNull).toList();
  }

  private boolean isDirty() {
    return read(sheets::find) != null;
  }

  private void write(T present) {
    Sheets.Sheet<T> sheet = sheets.find(present);
    // All old values are read first, since one setter may change what another getter returns.
    List<Field.Write> edits = new ArrayList<>();
    fields.forEach(field -> field.prepare(present, edits::add));
    for (int i = 0; i < edits.size(); i++) {
      try {
        edits.get(i).apply().run();
      } catch (Throwable failure) {
        takeBack(edits.subList(0, i + 1), failure);
        throw failure;
      }
    }
    sheets.remove(sheet);
    fields.forEach(field -> field.forgetSpelling(present));
  }

  private static void takeBack(List<Field.Write> edits, Throwable failure) {
    for (int i = edits.size() - 1; i >= 0; i--) {
      try {
        edits.get(i).takeBack().run();
      } catch (Throwable another) {
        if (another != failure) {
          failure.addSuppressed(another);
        }
      }
    }
  }

  private void drop(T owner) {
    sheets.remove(sheets.find(owner));
    fields.forEach(field -> field.forgetSpelling(owner));
  }

  private <V extends @Nullable Object> V read(Function<T, V> getter) {
    return read(subject.get(), getter);
  }

  @SuppressWarnings("NullAway") // With no subject, a field of any type is null.
  private <V extends @Nullable Object> V read(@Nullable T present, Function<T, V> getter) {
    return present == null ? null : getter.apply(present);
  }

  private void withSubject(Consumer<T> work) {
    with(subject.get(), work);
  }

  private void with(@Nullable T present, Consumer<T> work) {
    if (present != null) {
      work.accept(present);
    }
  }
}
