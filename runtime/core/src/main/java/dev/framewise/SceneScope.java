package dev.framewise;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.tree.Scenes;

/**
 * A window's worth of objects: they share a {@link ScenePhase}, and end when the scene closes.
 *
 * <pre>{@code
 * try (SceneScope scene = loop.newScene()) {
 *   EditorObserver.of(scene, new Editor());
 *   scene.setPhase(ScenePhase.BACKGROUND);
 *   loop.tick();
 * }
 * }</pre>
 */
public final class SceneScope implements Scope, AutoCloseable {
  private final FrameLoop owner;

  final Scenes.Scene scene;

  SceneScope(FrameLoop owner) {
    this.owner = owner;
    this.scene = new Scenes.Scene(new Lifetime(owner.engine.services, null));
    owner.loop.write(() -> owner.scenes.open(scene));
  }

  @Override
  public FrameLoop loop() {
    return owner;
  }

  /** Moves the scene to a phase, one step in each pass, so that handlers see those between. */
  public void setPhase(ScenePhase phase) {
    requireNonNull(phase, "phase");
    owner.loop.write(() -> owner.scenes.setPhase(scene, phase));
  }

  /** Closes the observers that were made in this scene, and whatever else it owns. */
  @Override
  public void close() {
    owner.loop.release(scene.lifetime::close);
  }
}
