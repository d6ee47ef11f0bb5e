package dev.framewise.swing;

import static java.util.Objects.requireNonNull;

import dev.framewise.Binding;
import dev.framewise.FrameLoop;
import dev.framewise.ListDiff;
import dev.framewise.LiveValue;
import dev.framewise.PendingEdit;
import dev.framewise.Scope;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.Action;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * One binding of a control. It ends when another of its kind is made, and as soon as its scope or
 * its {@link Binding}'s begins to end, while a last edit is still heard.
 */
final class ControlBinding extends Hooks {
  private static final String PROPERTY_PREFIX = "dev.framewise.";

  final FrameLoop loop;
  private Runnable show = () -> {};
  private Runnable beforeShow = () -> {};
  private boolean quiet;
  private boolean showOwed;

  private ControlBinding(Scope scope) {
    loop = scope.loop();
  }

  /** Makes one that belongs to no control. */
  static ControlBinding in(Scope scope, String kind) {
    SwingHost.checkThread(scope, "SwingBindings." + kind);
    ControlBinding bound = new ControlBinding(scope);
    bound.onEnd(scope.beforeClose(bound::end)::close);
    return bound;
  }

  static ControlBinding of(Scope scope, JComponent control, String kind) {
    requireNonNull(control, "control");
    ControlBinding bound = of(scope, kind, control::getClientProperty, control::putClientProperty);
    bound.onProperty(control, "model", event -> bound.showAfterFrame());
    return bound;
  }

  static ControlBinding of(Scope scope, Action action, String kind) {
    requireNonNull(action, "action");
    return of(scope, kind, action::getValue, action::putValue);
  }

  private static ControlBinding of(
      Scope scope,
      String kind,
      Function<String, @Nullable Object> get,
      BiConsumer<String, @Nullable Object> put) {
    ControlBinding bound = in(scope, kind);
    String name = PROPERTY_PREFIX + kind;
    if (get.apply(name) instanceof ControlBinding earlier) {
      earlier.end();
    }
    put.accept(name, bound);
    bound.onEnd(
        () -> {
          if (get.apply(name) == bound) {
            put.accept(name, null);
          }
        });
    return bound;
  }

  /** Shows a text, number or flag now, and whenever it changes. */
  <T extends @Nullable Object> void follow(LiveValue<T> value, Consumer<? super T> control) {
    if (start(value, control)) {
      // A binding is read anew, since it may have been edited since the pass began.
      BiConsumer<T, T> changed =
          value instanceof Binding
              ? (before, after) -> show()
              : (before, after) -> quietly(() -> control.accept(after));
      onEnd(value.onChange(changed)::close);
      onEnd(value.beforeClose(this::end)::close);
    }
  }

  /**
   * Shows any object likewise. A listener would get whole copies of it, and not hear when its equal
   * replaces it, so it is followed as a list of one row.
   */
  <T extends @Nullable Object> void followObject(LiveValue<T> value, Consumer<? super T> control) {
    if (start(value, control)) {
      this.<T>followRows(value.map(Collections::singletonList), row -> true, diff -> show());
    }
  }

  private <T extends @Nullable Object> boolean start(
      LiveValue<T> value, Consumer<? super T> control) {
    requireNonNull(value, "value");
    show = () -> control.accept(value.get());
    show();
    // What a mount hook writes after binding is the starting state, of which no listener hears.
    showAfterFrame();
    return isOpen();
  }

  /** Gives a control the present rows now, and then their changes. */
  <R extends @Nullable Object> void followRows(
      LiveValue<? extends @Nullable List<? extends R>> rows,
      Function<? super R, ?> key,
      Consumer<ListDiff<R>> control) {
    requireNonNull(rows, "rows");
    if (isOpen()) {
      onEnd(ListDiff.<R>follow(loop, rows, key, control)::close);
      onEnd(rows.beforeClose(this::end)::close);
    }
  }

  /** Runs work during which no change of the control is an edit. */
  void quietly(Runnable work) {
    boolean outer = quiet;
    quiet = true;
    try {
      work.run();
    } finally {
      quiet = outer;
    }
  }

  boolean isQuiet() {
    return quiet;
  }

  static boolean isQuiet(JComponent control, String kind) {
    return control.getClientProperty(PROPERTY_PREFIX + kind) instanceof ControlBinding bound
        && bound.quiet;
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
    if (isOpen()) {
      beforeShow.run();
      quietly(show);
    }
  }

  /** Shows the value again once the control has finished changing, unless that is our doing. */
  void showAfterFrame() {
    if (isOpen() && !quiet && !showOwed) {
      showOwed = true;
      loop.afterFrame(
          () -> {
            showOwed = false;
            show();
          });
    }
  }

  /** Passes on an edit. Whatever becomes of it, the control then shows what the binding holds. */
  <T extends @Nullable Object> void edit(Binding<T> binding, T value) {
    if (isOpen() && !quiet) {
      guard(
          () -> {
            if (!Objects.equals(binding.get(), value)) {
              binding.set(value);
            }
          });
      showAfterFrame();
    }
  }

  /**
   * Makes what the work throws a failure of the loop. Thrown into Swing, it would jam a control.
   */
  void guard(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | Error failure) {
      loop.execute(
          () -> {
            throw failure;
          });
    }
  }
}
