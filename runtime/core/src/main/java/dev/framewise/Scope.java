package dev.framewise;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.mount.Lifetime.Stage;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.ScopeRef;
import dev.framewise.internal.mount.ValueSource;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A loop, a scene or an observer: something with an end, which ends what was made in it. Any thread
 * may call its methods; off the loop's thread they are queued.
 *
 * <pre>{@code
 * scope.provide(Clock.class, Clock.systemUTC());
 * scope.own(bus.listen(event -> refresh()));
 * scope.watch(() -> queue.size()).onChange((before, after) -> gauge.set(after));
 * }</pre>
 */
public sealed interface Scope permits FrameLoop, SceneScope, ModelObserver {
  /** Returns the loop in which this scope lives. */
  FrameLoop loop();

  /**
   * Offers a value to the {@link Environment} fields of exactly that class below this scope, in
   * place of any that it offered before. What an observer provides stays while its object is
   * mounted.
   */
  default <T> void provide(Class<T> type, T value) {
    requireNonNull(type, "type");
    requireNonNull(value, "value");
    ScopeRef scope = LoopApiAdapter.refOf(this);
    scope.write(() -> loop().engine.mountStep.provide(scope.lifetime(), type, value));
  }

  /**
   * Closes {@code resource} when this scope ends, the newest first, and at once if it has ended. If
   * objects go with the scope, that waits until they are unmounted, so their last saves can use it.
   *
   * @return {@code resource}
   */
  default <T extends AutoCloseable> T own(T resource) {
    requireNonNull(resource, "resource");
    LoopApiAdapter.own(LoopApiAdapter.refOf(this), Stage.AFTER, resource);
    return resource;
  }

  /**
   * Runs {@code work} on the loop's thread when this scope begins to end, and at once if it has.
   * What it writes is still heard, so this is where a control commits what was typed.
   */
  default Subscription beforeClose(Runnable work) {
    return LoopApiAdapter.own(
        LoopApiAdapter.refOf(this), Stage.BEFORE, requireNonNull(work, "work")::run);
  }

  /**
   * Makes a live value of plain code. While it has listeners, {@code getter} is called in every
   * pass, so it should be cheap.
   */
  default <T extends @Nullable Object> LiveValue<T> watch(Supplier<? extends T> getter) {
    return new LiveValue<>(
        ValueSource.of(LoopApiAdapter.refOf(this), requireNonNull(getter, "getter")));
  }

  /** Makes a binding of plain code, which is read as {@link #watch} says. */
  default <T extends @Nullable Object> Binding<T> binding(
      Supplier<? extends T> getter, Consumer<? super T> setter) {
    requireNonNull(setter, "setter");
    ScopeRef scope = LoopApiAdapter.refOf(this);
    return new Binding<>(
        ValueSource.of(scope, requireNonNull(getter, "getter")),
        value -> {
          try {
            setter.accept(value);
          } finally {
            Mount mount = scope.mount();
            if (mount != null) {
              scope.services().schedule().noteWrite(mount);
            }
          }
        });
  }
}
