package dev.framewise.internal.graph;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The phases of a loop's scenes and of the app, each of which moves one step in a pass. */
public final class Scenes {
  /** The phase that one scope provides. Phases are numbered from the most active. */
  public static final class Scene {
    public final Lifetime lifetime;
    private int phase;
    private int wanted;

    private Scene(Lifetime lifetime) {
      this.lifetime = lifetime;
    }
  }

  private final Graph graph;
  private final Enum<?>[] phases;
  private final Scene app;
  private final Set<Scene> open = new LinkedHashSet<>();
  private boolean stepping;

  public Scenes(Graph graph, Enum<?>[] phases) {
    this.graph = graph;
    this.phases = phases;
    this.app = new Scene(graph.root);
  }

  /** Makes a scene, on any thread. */
  public Scene create() {
    return new Scene(new Lifetime(graph, null));
  }

  public void open(Scene scene) {
    open.add(scene);
    publish(scene);
    Lifetime lifetime = scene.lifetime;
    lifetime.own(
        () -> {
          open.remove(scene);
          stepSoon();
        });
    lifetime.nestIn(List.of(graph.root));
    stepSoon();
  }

  public void setPhase(Scene scene, Enum<?> phase) {
    scene.wanted = Arrays.asList(phases).indexOf(phase);
    stepSoon();
  }

  private void stepSoon() {
    if (!stepping) {
      stepping = true;
      graph.nextPass.add(this::step);
    }
  }

  private void step() {
    stepping = false;
    app.wanted = open.isEmpty() ? 0 : phases.length - 1;
    for (Scene scene : open) {
      step(scene);
      app.wanted = Math.min(app.wanted, scene.phase);
    }
    step(app);
  }

  private void step(Scene scene) {
    if (scene.phase != scene.wanted) {
      scene.phase += Integer.signum(scene.wanted - scene.phase);
      publish(scene);
      stepSoon();
    }
  }

  private void publish(Scene scene) {
    Enum<?> phase = phases[scene.phase];
    scene.lifetime.provide(phase.getDeclaringClass(), phase);
  }
}
