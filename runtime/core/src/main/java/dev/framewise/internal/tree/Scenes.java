package dev.framewise.internal.tree;

import dev.framewise.internal.mount.Lifetime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The phases of a loop's scenes and of the app, each of which moves one step in a pass. */
public final class Scenes {
  /** The phase that one scope provides. Phases are numbered from the most active. */
  public static final class Scene {
    public final Lifetime lifetime;
    private int phase;
    private int wanted;

    public Scene(Lifetime lifetime) {
      this.lifetime = lifetime;
    }
  }

  private final MountStep mountStep;
  private final List<Enum<?>> phases;
  private final Scene app;
  private final Set<Scene> moving = new LinkedHashSet<>();

  /** How many open scenes are in each phase. */
  private final int[] counts;

  private boolean stepping;

  public Scenes(MountStep mountStep, Enum<?>[] phases) {
    this.mountStep = mountStep;
    this.phases = List.of(phases);
    counts = new int[phases.length];
    app = new Scene(mountStep.root);
    publish(app);
  }

  public void open(Scene scene) {
    counts[scene.phase]++;
    publish(scene);
    scene.lifetime.own(
        () -> {
          counts[scene.phase]--;
          moving.remove(scene);
          stepSoon();
        });
    scene.lifetime.nestIn(mountStep.root);
    stepSoon();
  }

  public void setPhase(Scene scene, Enum<?> phase) {
    if (!scene.lifetime.isClosed()) {
      scene.wanted = phases.indexOf(phase);
      moving.add(scene);
      stepSoon();
    }
  }

  private void stepSoon() {
    if (!stepping) {
      stepping = true;
      mountStep.root.services().schedule().nextPass.add(this::step);
    }
  }

  private void step() {
    stepping = false;
    for (Scene scene : moving) {
      counts[scene.phase]--;
      step(scene);
      counts[scene.phase]++;
    }
    moving.removeIf(scene -> scene.phase == scene.wanted);
    app.wanted =
        IntStream.range(0, counts.length).filter(phase -> counts[phase] > 0).findFirst().orElse(0);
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
    Enum<?> phase = phases.get(scene.phase);
    mountStep.provide(scene.lifetime, phase.getDeclaringClass(), phase);
  }
}
