package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;

import dev.framewise.Binding;
import dev.framewise.FrameLoop;
import dev.framewise.ListDiff;
import dev.framewise.LiveValue;
import dev.framewise.PendingEdit;
import dev.framewise.Scope;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * What every tie between a control and a model shares: it shows a value, passes on edits and
 * nothing else, and ends with its scope, with its value's, or when the control gets another.
 */
final class ControlBinding {
  /** Goes by identity, since list, set and map properties are equal when their contents are. */
  private record Target(Object bound) {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Target target && target.bound == bound;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(bound);
    }
  }

  /** A property has no place for a client's data. A tie leads to its key, so it is weak too. */
  private static final Map<Target, WeakReference<ControlBinding>> CURRENT =
      Collections.synchronizedMap(new WeakHashMap<>());

  final FrameLoop loop;
  private final Scope scope;
  private final ArrayDeque<Runnable> endings = new ArrayDeque<>();
  private Runnable show = () -> {};
  private Runnable beforeShow = () -> {};
  private Runnable commit = () -> {};
  private BooleanSupplier changesByItself = () -> false;
  private boolean open = true;
  private boolean showing;
  private boolean showOwed;

  private ControlBinding(Scope scope) {
    this.scope = scope;
    loop = scope.loop();
  }

  /** Makes a tie that belongs to no control. */
  static ControlBinding in(Scope scope, String method) {
    FxHost.checkThread(scope, "FxBindings." + method);
    ControlBinding tie = new ControlBinding(scope);
    tie.onEnd(scope.beforeClose(tie::end)::close);
    return tie;
  }

  /** Makes the tie of a control or a property, and ends the one that it had. */
  static ControlBinding of(Scope scope, Object bound, String method) {
    ControlBinding tie = in(scope, method);
    Target target = new Target(bound);
    WeakReference<ControlBinding> reference = CURRENT.remove(target);
    ControlBinding earlier = reference == null ? null : reference.get();
    if (earlier != null) {
      earlier.end();
    }
    CURRENT.put(target, new WeakReference<>(tie));
    tie.onEnd(() -> CURRENT.remove(target));
    return tie;
  }

  boolean isOpen() {
    return open;
  }

  /** Runs {@code changed} after each change of a value, for as long as the tie lasts. */
  void listen(ObservableValue<?> value, Runnable changed) {
    ChangeListener<@Nullable Object> listener = (source, before, after) -> changed.run();
    value.addListener(listener);
    onEnd(() -> value.removeListener(listener));
  }

  /** Sets what passes on unfinished input, just before the tie ends. */
  void commitBy(Runnable commit) {
    this.commit = commit;
  }

  void onEnd(Runnable ending) {
    if (open) {
      endings.push(ending);
    } else {
      ending.run();
    }
  }

  /** Shows a text, a flag or a key now, and whenever it changes. */
  <T extends @Nullable Object> void follow(LiveValue<T> value, Consumer<? super T> control) {
    requireNonNull(value, "value");
    if (!open) {
      return;
    }
    show = () -> control.accept(value.get());
    show();
    // A binding may have been edited since the pass began; a computed value is dear to read again.
    BiConsumer<T, T> changed =
        value instanceof Binding
            ? (before, after) -> show()
            : (before, after) -> control.accept(after);
    onEnd(value.onChange(changed)::close);
    onEnd(value.beforeClose(this::end)::close);
    // What a mount hook writes after binding is the starting state, of which no listener hears.
    showAfterFrame();
  }

  /** Shows any object likewise, and gives the control the live one. */
  <T extends @Nullable Object> void followObject(LiveValue<T> value, Consumer<? super T> control) {
    showBy(() -> control.accept(value.get()));
    show();
    onObjectChange(value, latest -> show());
    showAfterFrame();
  }

  /**
   * Gives {@code changed} the live object after each change. A listener would be made whole copies
   * of it, and not hear when its equal replaces it, so it is followed as a list of one row.
   */
  <T extends @Nullable Object> void onObjectChange(LiveValue<T> value, Consumer<T> changed) {
    this.<T>followRows(
        value.map(Collections::singletonList),
        row -> true,
        diff -> diff.updates().forEach(update -> changed.accept(update.after())));
  }

  /** Passes on the present rows now, and then their changes. */
  <R extends @Nullable Object> void followRows(
      LiveValue<? extends @Nullable List<? extends R>> rows,
      Function<? super R, ?> key,
      Consumer<ListDiff<R>> changed) {
    requireNonNull(rows, "rows");
    if (open) {
      onEnd(ListDiff.<R>follow(scope, rows, key, changed)::close);
      onEnd(rows.beforeClose(this::end)::close);
    }
  }

  /** Sets what {@link #show} does. */
  void showBy(Runnable show) {
    if (open) {
      this.show = show;
    }
  }

  /** Adds a state in which what the control does is its own doing. */
  void ignoreWhile(BooleanSupplier state) {
    BooleanSupplier others = changesByItself;
    changesByItself = () -> state.getAsBoolean() || others.getAsBoolean();
  }

  /** Whether a change of the control at this moment is a person's, or the program's own call. */
  boolean isEdit() {
    return open && !showing && !changesByItself.getAsBoolean();
  }

  /** Returns one that has the value shown when the binding turns, and ends with this. */
  <T extends @Nullable Object> PendingEdit<T> pendingEdit(Binding<T> binding) {
    PendingEdit<T> edit = PendingEdit.of(binding, this::show);
    onEnd(edit::end);
    return edit;
  }

  /** Sets what runs first whenever the value is shown, and may still pass on an edit. */
  void beforeShow(Runnable work) {
    beforeShow = work;
  }

  void show() {
    attempt(beforeShow);
    quietly(show);
  }

  /** Changes the control in a way that is no edit. */
  void quietly(Runnable change) {
    boolean outer = showing;
    showing = true;
    try {
      change.run();
    } finally {
      showing = outer;
    }
  }

  /** Passes on a change if it is an edit. Either way the control then shows what is held. */
  <T extends @Nullable Object> void edit(Binding<T> binding, T value) {
    if (showing) {
      return;
    }
    if (isEdit()) {
      attempt(
          () -> {
            if (!Objects.equals(binding.get(), value)) {
              binding.set(value);
            }
          });
    }
    showAfterFrame();
  }

  /** Runs the program's code, such as a setter. What that throws is a failure of the loop. */
  void attempt(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException refusal) {
      report(refusal);
    }
  }

  /** Thrown from a listener, a failure would go to the thread's handler of uncaught exceptions. */
  void report(RuntimeException failure) {
    loop.execute(
        () -> {
          throw failure;
        });
  }

  /** Not at once: a control that is changed inside its own listener loses track of its state. */
  void showAfterFrame() {
    if (open && !showOwed) {
      showOwed = true;
      loop.afterFrame(
          () -> {
            showOwed = false;
            show();
          });
    }
  }

  void end() {
    Runnable unfinished = commit;
    commit = () -> {};
    if (open) {
      attempt(unfinished);
    }
    open = false;
    show = () -> {};
    beforeShow = () -> {};
    while (!endings.isEmpty()) {
      endings.pop().run();
    }
  }
}
