package dev.framewise.swing;

import static java.util.Objects.requireNonNull;

import dev.framewise.Binding;
import dev.framewise.FrameLoop;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import java.beans.PropertyChangeListener;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.Action;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** One binding of a control. It ends with its scope, or when another of its kind is made. */
final class Link {
  /** Kept in the control, and reused, so that binding again and again adds nothing to a scope. */
  private static final class Slot {
    final Scope scope;
    Link link;

    Slot(Scope scope, Link link) {
      this.scope = scope;
      this.link = link;
    }
  }

  final FrameLoop loop;
  private final ArrayDeque<Runnable> endings = new ArrayDeque<>();
  private Runnable show = () -> {};
  private boolean open = true;
  private boolean showing;
  private boolean showOwed;

  private Link(Scope scope) {
    loop = scope.loop();
  }

  /** Makes a link that belongs to no control. */
  static Link in(Scope scope, String kind) {
    SwingHost.checkThread(scope, "SwingBindings." + kind);
    Link link = new Link(scope);
    scope.own(link::end);
    return link;
  }

  static Link of(Scope scope, JComponent control, String kind) {
    requireNonNull(control, "control");
    return of(scope, kind, control::getClientProperty, control::putClientProperty);
  }

  static Link of(Scope scope, Action action, String kind) {
    requireNonNull(action, "action");
    return of(scope, kind, action::getValue, action::putValue);
  }

  private static Link of(
      Scope scope,
      String kind,
      Function<String, @Nullable Object> get,
      BiConsumer<String, @Nullable Object> put) {
    SwingHost.checkThread(scope, "SwingBindings." + kind);
    String name = "dev.framewise." + kind;
    Link link = new Link(scope);
    if (get.apply(name) instanceof Slot earlier) {
      earlier.link.end();
      if (earlier.scope == scope) {
        earlier.link = link;
        return link;
      }
    }
    Slot slot = new Slot(scope, link);
    put.accept(name, slot);
    scope.own(
        () -> {
          slot.link.end();
          if (get.apply(name) == slot) {
            put.accept(name, null);
          }
        });
    return link;
  }

  /** Adds a listener for as long as the link lasts. */
  <L> void listen(L listener, Consumer<L> add, Consumer<L> remove) {
    add.accept(listener);
    onEnd(() -> remove.accept(listener));
  }

  /** Listens to one property of a control for as long as the link lasts. */
  void onProperty(JComponent control, String name, PropertyChangeListener listener) {
    control.addPropertyChangeListener(name, listener);
    onEnd(() -> control.removePropertyChangeListener(name, listener));
  }

  void onEnd(Runnable ending) {
    if (open) {
      endings.push(ending);
    } else {
      ending.run();
    }
  }

  /** Shows a value now, and whenever it changes. */
  <T extends @Nullable Object> void follow(LiveValue<T> value, Consumer<? super T> control) {
    requireNonNull(value, "value");
    if (open) {
      show = () -> control.accept(value.get());
      show();
      // A binding may have been edited since the pass began; a computed value is dear to read
      // again.
      BiConsumer<T, T> changed =
          value instanceof Binding
              ? (before, after) -> show()
              : (before, after) -> control.accept(after);
      onEnd(value.onChange(changed)::close);
      // What a mount hook writes after binding is the starting state, of which no listener hears.
      showAfterFrame();
    }
  }

  /** Whether the control is changing because it is shown the value, which is no edit. */
  boolean isShowing() {
    return showing;
  }

  void show() {
    boolean outer = showing;
    showing = true;
    try {
      show.run();
    } finally {
      showing = outer;
    }
  }

  /** Passes on an edit. Whatever becomes of it, the control then shows what the binding holds. */
  <T extends @Nullable Object> void edit(Binding<T> binding, T value) {
    if (showing || !open) {
      return;
    }
    try {
      if (!Objects.equals(binding.get(), value)) {
        binding.set(value);
      }
    } catch (RuntimeException refusal) {
      // Thrown from here, it would keep the control's other listeners from hearing of the edit.
      loop.execute(
          () -> {
            throw refusal;
          });
    }
    showAfterFrame();
  }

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

  private void end() {
    // Still open meanwhile, so that an ending can pass on a last edit.
    while (!endings.isEmpty()) {
      endings.pop().run();
    }
    open = false;
    show = () -> {};
  }
}
