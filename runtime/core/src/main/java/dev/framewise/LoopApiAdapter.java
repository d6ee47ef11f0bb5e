package dev.framewise;

import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.mount.ApiAdapter;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Lifetime.Stage;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.ScopeRef;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.ValueSource;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.stream.Source;
import dev.framewise.internal.stream.Sources;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Converts between the public types of one loop and its internals. */
final class LoopApiAdapter implements ApiAdapter {
  final FrameLoop loop;

  LoopApiAdapter(FrameLoop loop) {
    this.loop = loop;
  }

  static FrameLoop loopOf(Services services) {
    return ((LoopApiAdapter) services.api()).loop;
  }

  static ScopeRef refOf(Scope scope) {
    if (scope instanceof FrameLoop loop) {
      return loop.engine.mountStep.root;
    } else if (scope instanceof SceneScope scene) {
      return scene.scene.lifetime;
    }
    return ((ObserverBase<?>) Objects.requireNonNull(scope, "scope")).ref();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling can't fail.
  static Subscription own(ScopeRef scope, Stage stage, AutoCloseable resource) {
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
    Loop loop = scope.services().loop();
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
    return new ModelObserver.OfHook(loop.engine.services, mount);
  }

  @Override
  public RuntimeException updateLoop(String message) {
    return new UpdateLoopException(message);
  }

  @Override
  public ValueSource sourceOfValue(Object liveValue) {
    return ((LiveValue<?>) liveValue).feed;
  }

  @Override
  public Source<?> sourceOfStream(Object stream) {
    if (stream instanceof Events<?> events) {
      return events.source;
    }
    return stream instanceof Flow.Publisher<?> publisher
        ? Sources.from(publisher)
        : Sources.from((CompletionStage<?>) stream);
  }
}
