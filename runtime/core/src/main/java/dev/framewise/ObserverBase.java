package dev.framewise;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.frame.Engine;
import dev.framewise.internal.mount.Edge;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.ScopeRef;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Plan;
import dev.framewise.spi.Access;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An observer's tie to its mount. It is the observer's superclass rather than a field of it, so
 * that an observer is one small object.
 */
abstract class ObserverBase<M> {
  private sealed interface State {}

  /** It owns nothing, and so has no lifetime of its own. */
  private enum Plain implements State {
    /** It holds its object, for the loop. */
    HOLDING,
    /** It holds nothing, and ends with the mount. */
    BORROWING,
    CLOSED
  }

  private record Owning(Lifetime lifetime) implements State {}

  /** Another thread made it, or its object must be unmounted before it is mounted anew. */
  private record Pending(Runnable attach) implements State {}

  final M model;
  final Services services;

  /** Null until the loop's thread has applied an {@code of} that another thread called. */
  private @Nullable Mount mount;

  private State state = Plain.BORROWING;

  /** Makes one that holds nothing. */
  ObserverBase(Services services, Mount mount, M model) {
    this.model = model;
    this.services = services;
    this.mount = mount;
  }

  ObserverBase(Scope scope, M model) {
    this.model = requireNonNull(model, "model");
    ScopeRef outer = LoopApiAdapter.refOf(scope);
    services = outer.services();
    if (scope instanceof ModelObserver.OfHook) {
      mount = ((ObserverBase<?>) scope).mount;
    } else if (services.loop().canWriteNow() && !outer.isWaiting()) {
      try {
        attach(outer.lifetime());
      } catch (Throwable failure) {
        throw Access.<RuntimeException>rethrow(failure);
      }
      services.loop().requestFrameAfterWrite();
    } else {
      attachLater(outer, false, outer::write);
    }
  }

  final Engine engine() {
    return LoopApiAdapter.loopOf(services).engine;
  }

  /** Makes the observer pending, and hands over what mounts it unless that is done by then. */
  private void attachLater(ScopeRef scope, boolean quietly, Consumer<Runnable> later) {
    Subscription streams = new Subscription(engine().streams.subscribeAhead(model));
    Subscription once =
        new Subscription(
            () -> {
              state = Plain.CLOSED;
              try (streams) {
                if (!quietly || !scope.lifetime().isClosed()) {
                  attach(scope.lifetime());
                }
              } catch (Throwable failure) {
                services.loop().report(failure, model, "of");
              }
            });
    state = new Pending(once::close);
    try {
      later.accept(once::close);
    } catch (RuntimeException refused) {
      streams.close();
      throw refused;
    }
  }

  private void attach(Lifetime scope) throws Throwable {
    Mount found = services.mounts().find(model);
    Mount target = found != null ? found : new Mount(model);
    mount = target;
    state = Plain.CLOSED;
    if (services.schedule().isClosing() || services.ignored().test(model)) {
      return;
    } else if (scope.isClosed()) {
      throw new IllegalStateException(
          "Can't observe a " + Plan.nameOf(model.getClass()) + " in a scope that has ended");
    } else if (target.isLeaving()) {
      attachLater(scope, true, services.schedule().afterUnmounting::add);
    } else {
      engine().mountStep.mount(target, scope, isChild -> open(scope, target, !isChild));
    }
  }

  private void open(Lifetime scope, Mount target, boolean holds) {
    Mount holder = scope.mount();
    if (holds && holder == null) {
      target.hold();
    }
    state = holds && holder == null ? Plain.HOLDING : Plain.BORROWING;
    if (scope != engine().mountStep.root) {
      Lifetime own = ownLifetime();
      if (holds && holder != null) {
        Edge edge = Edge.ofScope(holder, target, services.schedule());
        own.own(() -> edge.cut(services.schedule()));
      }
      own.nestIn(scope);
    }
  }

  /** The mount that this observer was made for, mounted or not. For the loop's thread. */
  final Mount ownMount() {
    if (mount == null && state instanceof Pending pending) {
      pending.attach.run();
    }
    return requireNonNull(mount);
  }

  /** The mount through which the model is read and written, even once the observer is closed. */
  final Mount target() {
    Mount own = ownMount();
    Mount later = own.isMounted() ? null : services.mounts().find(model);
    return later != null ? later : own;
  }

  /** Whether a setter may assign its field now; if so, the next pass will see it. */
  final boolean mayAssign() {
    Mount own = services.loop().canWriteNow() ? mount : null;
    if (own == null || !own.hasPlainSetters()) {
      return false;
    }
    services.schedule().noteWrite(own);
    return true;
  }

  final boolean isOpen() {
    return ownMount().isMounted()
        && (state instanceof Owning owning
            ? !owning.lifetime.isClosed()
            : state == Plain.HOLDING || state == Plain.BORROWING);
  }

  /** What ends with this observer, made on first use. For the loop's thread. */
  final Lifetime ownLifetime() {
    if (!isOpen()) {
      return Lifetime.ended(services);
    } else if (state instanceof Owning owning) {
      return owning.lifetime;
    }
    Mount target = ownMount();
    Lifetime own = new Lifetime(services, target);
    if (state == Plain.HOLDING) {
      own.own(() -> target.release(services.schedule()));
    }
    state = new Owning(own);
    own.nestIn(Lifetime.of(services, target));
    return own;
  }

  /** Drops the hold and closes what the observer owns. For the loop's thread. */
  final void release() {
    Mount target = ownMount();
    State last = state;
    if (last instanceof Owning owning) {
      owning.lifetime.close();
    } else if (last instanceof Pending) {
      services.schedule().afterUnmounting.add(this::release); // After what mounts it anew.
    } else if (last == Plain.HOLDING) {
      target.release(services.schedule());
    }
    state = last instanceof Pending ? last : Plain.CLOSED;
  }

  final ScopeRef ref() {
    return new ScopeRef() {
      @Override
      public Services services() {
        return services;
      }

      @Override
      public boolean isWaiting() {
        return mount != null && state instanceof Pending;
      }

      @Override
      public Lifetime lifetime() {
        return ownLifetime();
      }

      @Override
      public Mount mount() {
        return target();
      }
    };
  }
}
