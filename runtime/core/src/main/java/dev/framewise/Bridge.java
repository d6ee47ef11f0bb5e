package dev.framewise;

import dev.framewise.internal.effect.Feed;
import dev.framewise.internal.graph.Anchor;
import dev.framewise.internal.graph.Facades;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Lifetime;
import dev.framewise.internal.graph.Lifetime.Stage;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Plan;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.stream.Source;
import dev.framewise.internal.stream.Sources;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Converts between the public types of one loop and its internals. */
final class Bridge implements Facades {
  final FrameLoop loop;

  Bridge(FrameLoop loop) {
    this.loop = loop;
  }

  static FrameLoop loopOf(Graph graph) {
    return ((Bridge) graph.facades).loop;
  }

  static Anchor anchorOf(Scope scope) {
    if (scope instanceof FrameLoop loop) {
      return loop.engine.root;
    } else if (scope instanceof SceneScope scene) {
      return scene.scene.lifetime;
    }
    return ((Handle<?>) Objects.requireNonNull(scope, "scope")).anchor();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling can't fail.
  static Subscription own(Anchor scope, Stage stage, AutoCloseable resource) {
    // A future, because the loop's thread may cancel what another thread has only queued.
    CompletableFuture<Lifetime.Resource> owned = new CompletableFuture<>();
    try {
      scope.write(() -> owned.complete(scope.lifetime().own(stage, resource)));
    } catch (IllegalStateException loopClosed) {
      try {
        resource.close();
      } catch (Exception failure) {
        Loop.log("Closing a resource of a closed loop failed", failure);
      }
    }
    Loop loop = scope.graph().loop;
    return new Subscription(() -> loop.release(() -> owned.thenAccept(Lifetime.Resource::cancel)));
  }

  @Override
  @SuppressWarnings("NullAway") // It does not see nullable type arguments.
  public Object change(String path, @Nullable Object before, @Nullable Object after) {
    return new Change<@Nullable Object>(path, before, after);
  }

  @Override
  @SuppressWarnings("unchecked") // change() made them
  public Object changes(Plan plan, List<Object> changes, boolean restore) {
    return new Changes(plan, (List<Change<?>>) (List<?>) changes, restore);
  }

  @Override
  public Object hookScope(Mount mount) {
    return new ModelObserver.OfHook(loop.engine, mount);
  }

  @Override
  public RuntimeException updateLoop(String message) {
    return new UpdateLoopException(message);
  }

  @Override
  public @Nullable Object valueOf(Object liveValue) {
    return ((LiveValue<?>) liveValue).feed.current();
  }

  @Override
  public @Nullable Mount mountOf(Object liveValue) {
    Feed feed = ((LiveValue<?>) liveValue).feed;
    Mount mount =
        feed.member != null && feed.anchor.graph() == loop.engine ? feed.anchor.mount() : null;
    return mount == null || mount.is(Mount.DEAD) ? null : mount;
  }

  @Override
  public @Nullable Slot memberOf(Object liveValue) {
    Feed feed = ((LiveValue<?>) liveValue).feed;
    return feed.isMapped() ? null : feed.member;
  }

  @Override
  public Source<?> sourceOf(Object stream) {
    if (stream instanceof Events<?> events) {
      return events.source;
    }
    return stream instanceof Flow.Publisher<?> publisher
        ? Sources.from(publisher)
        : Sources.from((CompletionStage<?>) stream);
  }
}
