package dev.framewise;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.graph.Anchor;
import dev.framewise.internal.graph.Edge;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Lifetime;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Plan;
import dev.framewise.spi.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An observer's tie to its mount. It is the observer's superclass rather than a field of it, so
 * that both together take 24 bytes.
 */
abstract class Handle<M> {
  final M model;

  /** Null until the loop's thread has applied an {@code of} that another thread called. */
  @Nullable Mount mount;

  /**
   * Until the observer owns something this is one of the graph's shared stand-ins, which says what
   * state it is in: the root while it holds its object, else {@code borrowed} or {@code ended}.
   */
  Lifetime lifetime;

  /** Makes one that holds nothing. */
  Handle(Graph graph, @Nullable Mount mount, M model) {
    this.model = model;
    this.mount = mount;
    this.lifetime = graph.borrowed;
  }

  Handle(Scope scope, M model) {
    this.model = requireNonNull(model, "model");
    if (scope instanceof ModelObserver.OfHook hook) {
      mount = hook.mount;
      lifetime = hook.lifetime;
      return;
    }
    Anchor anchor = Bridge.anchorOf(scope);
    Graph graph = anchor.graph();
    lifetime = graph.ended;
    if (graph.loop.canWriteNow() && !anchor.isWaiting()) {
      try {
        attach(anchor.lifetime());
      } catch (Throwable failure) {
        throw Shape.<RuntimeException>rethrow(failure);
      }
      graph.loop.requestFrameAfterWrite();
    } else {
      Plan.of(model);
      anchor.write(attachLater(anchor, false));
    }
  }

  /** Makes the observer pending, and returns what mounts it unless that is done by then. */
  private Runnable attachLater(Anchor scope, boolean quietly) {
    Graph graph = scope.graph();
    Lifetime waiting = new Lifetime(graph, null);
    waiting.pending =
        () -> {
          if (lifetime != waiting) {
            return;
          }
          lifetime = graph.ended;
          try {
            if (!quietly || !scope.lifetime().isClosed()) {
              attach(scope.lifetime());
            }
          } catch (Throwable failure) {
            graph.report(failure, model, "of");
          }
        };
    lifetime = waiting;
    return waiting.pending;
  }

  private void attach(Lifetime scope) throws Throwable {
    Graph graph = scope.graph;
    Mount found = graph.mounts.find(model);
    Mount target = found != null ? found : graph.mounts.detached(model);
    mount = target;
    if (graph.closing) {
      return;
    } else if (scope.isClosed()) {
      throw new IllegalStateException(
          "Can't observe a " + Plan.nameOf(model.getClass()) + " in a scope that has ended");
    } else if (target.is(Mount.DOOMED)) {
      graph.lifecycle.afterUnmounting.add(attachLater(scope, true));
      return;
    }
    boolean holds = !graph.structure.placement.isChild(target);
    if (holds && found == null) {
      graph.structure.mounter.mount(target, scope);
    }
    if (scope == graph.root) {
      lifetime = holds ? graph.root : graph.borrowed;
      if (holds) {
        graph.holds.hold(target);
      }
    } else {
      attachWithin(scope, target, holds);
    }
  }

  private void attachWithin(Lifetime scope, Mount target, boolean holds) {
    Graph graph = scope.graph;
    Lifetime own = open(target, List.of(scope, Lifetime.of(graph, target)));
    if (holds && scope.mount != null) {
      Edge edge = graph.holds.holdFor(scope.mount, target);
      own.own(() -> graph.holds.cut(edge));
    } else if (holds) {
      graph.holds.hold(target);
      own.own(() -> graph.holds.release(target));
    }
  }

  private Lifetime open(Mount target, List<Lifetime> endsWith) {
    Lifetime own = new Lifetime(lifetime.graph, target);
    lifetime = own;
    own.nestIn(endsWith);
    return own;
  }

  /** The mount that this observer was made for, dead or alive. For the loop's thread. */
  final Mount ownMount() {
    if (mount == null && lifetime.pending != null) {
      lifetime.pending.run();
    }
    return requireNonNull(mount);
  }

  /** The mount through which the model is read and written, even once the observer is closed. */
  final Mount target() {
    Mount own = ownMount();
    Mount later = own.is(Mount.DEAD) ? lifetime.graph.mounts.find(model) : null;
    return later != null ? later : own;
  }

  final boolean isOpen() {
    return !ownMount().is(Mount.DEAD) && !lifetime.isClosed();
  }

  /** What ends with this observer, made on first use. For the loop's thread. */
  final Lifetime ownLifetime() {
    Graph graph = lifetime.graph;
    if (!isOpen() || lifetime.pending != null) {
      return graph.ended;
    }
    if (lifetime == graph.root || lifetime == graph.borrowed) {
      boolean holds = lifetime == graph.root;
      Mount target = ownMount();
      Lifetime own = open(target, List.of(Lifetime.of(graph, target)));
      if (holds) {
        own.own(() -> graph.holds.release(target));
      }
    }
    return lifetime;
  }

  /** Drops the hold and closes what the observer owns. For the loop's thread. */
  final void release() {
    Mount target = ownMount();
    Lifetime last = lifetime;
    Graph graph = last.graph;
    lifetime = graph.ended;
    if (last == graph.root) {
      graph.holds.release(target);
    } else if (last != graph.borrowed) {
      last.close();
    }
  }

  final Anchor anchor() {
    return new Anchor() {
      @Override
      public Graph graph() {
        return lifetime.graph;
      }

      @Override
      public boolean isWaiting() {
        return mount != null && lifetime.pending != null;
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
