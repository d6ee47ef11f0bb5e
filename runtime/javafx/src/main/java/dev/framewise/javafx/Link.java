package dev.framewise.javafx;

import static java.util.Objects.requireNonNull;

import dev.framewise.Binding;
import dev.framewise.FrameLoop;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** One binding of a property. It ends with its scope, or when the property gets another. */
final class Link {
  /** Held by its scope, and reused, so that binding again and again adds nothing to the scope. */
  private static final class Slot {
    final Target target;
    final Scope scope;
    Link link;

    Slot(Target target, Scope scope, Link link) {
      this.target = target;
      this.scope = scope;
      this.link = link;
    }
  }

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

  /** A property has no place for a client's data. A slot leads to its key, so it is weak too. */
  private static final Map<Target, WeakReference<Slot>> SLOTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  final FrameLoop loop;
  private final ArrayDeque<Runnable> endings = new ArrayDeque<>();
  private Runnable show = () -> {};
  private boolean open = true;
  private boolean showing;
  private boolean showOwed;

  private Link(Scope scope) {
    loop = scope.loop();
  }

  /** Makes a link that belongs to no property. */
  static Link in(Scope scope, String kind) {
    FxHost.checkThread(scope, "FxBindings." + kind);
    Link link = new Link(scope);
    scope.own(link::end);
    return link;
  }

  static Link of(Scope scope, Object bound, String kind) {
    FxHost.checkThread(scope, "FxBindings." + kind);
    Link link = new Link(scope);
    Target target = new Target(bound);
    Slot earlier = slotOf(target);
    if (earlier != null) {
      earlier.link.end();
      if (earlier.scope == scope) {
        earlier.link = link;
        return link;
      }
    }
    Slot slot = new Slot(target, scope, link);
    SLOTS.remove(target); // Or the map would keep the key that only the earlier slot holds.
    SLOTS.put(target, new WeakReference<>(slot));
    scope.own(
        () -> {
          slot.link.end();
          if (slotOf(slot.target) == slot) {
            SLOTS.remove(slot.target);
          }
        });
    return link;
  }

  private static @Nullable Slot slotOf(Target target) {
    WeakReference<Slot> reference = SLOTS.get(target);
    return reference == null ? null : reference.get();
  }

  /** Runs {@code changed} after each change of a value, for as long as the link lasts. */
  void listen(ObservableValue<?> value, Runnable changed) {
    ChangeListener<@Nullable Object> listener = (source, before, after) -> changed.run();
    value.addListener(listener);
    onEnd(() -> value.removeListener(listener));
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
      // Thrown from here, it would go to the thread's handler of uncaught exceptions.
      loop.execute(
          () -> {
            throw refusal;
          });
    }
    showAfterFrame();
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

  private void end() {
    open = false;
    show = () -> {};
    while (!endings.isEmpty()) {
      endings.pop().run();
    }
  }
}
