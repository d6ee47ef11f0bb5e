package dev.framewise.tests.lifecycle;

import static dev.framewise.ScenePhase.ACTIVE;
import static dev.framewise.ScenePhase.BACKGROUND;
import static dev.framewise.ScenePhase.INACTIVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Environment;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.ScenePhase;
import dev.framewise.SceneScope;
import dev.framewise.Scope;
import dev.framewise.tests.frames.LoopFixture;
import java.util.List;
import org.junit.jupiter.api.Test;

class SceneTest extends LoopFixture {
  @ObserverOptions(sweep = false)
  class Phased {
    @Environment ScenePhase phase;
    @Child Phased child;
    @Observed Phased seen;

    @OnChange("phase")
    void changed(ScenePhase now) {
      log(now);
    }
  }

  private Phased mountIn(Scope scope) {
    return SceneTest_PhasedObserver.of(scope, new Phased()).model();
  }

  @Test
  void scenesAndAnAppWithoutAnyStartActive() {
    assertThat(mountIn(loop).phase).isEqualTo(ACTIVE);
    assertThat(mountIn(loop.newScene()).phase).isEqualTo(ACTIVE);
    assertThat(frame()).isEmpty();
  }

  @Test
  void aPhaseMovesOneStepInEachPass() {
    SceneScope scene = loop.newScene();
    mountIn(scene);
    scene.setPhase(BACKGROUND);
    assertThat(frame()).containsExactly("INACTIVE", "BACKGROUND");
    offThread(() -> scene.setPhase(ACTIVE));
    assertThat(frame()).containsExactly("INACTIVE", "ACTIVE");
  }

  @Test
  void aPhaseThatIsSetAndSetBackIsNothing() {
    SceneScope scene = loop.newScene();
    mountIn(scene);
    scene.setPhase(BACKGROUND);
    scene.setPhase(ACTIVE);
    assertThat(frame()).isEmpty();
  }

  @Test
  void descendantsShareTheirScenesPhaseButObservedModelsGetTheApps() {
    loop.newScene();
    SceneScope scene = loop.newScene();
    Phased root = new Phased();
    root.child = new Phased();
    root.seen = new Phased();
    Phased nested = mountIn(SceneTest_PhasedObserver.of(scene, root));
    scene.setPhase(INACTIVE);
    skipFrame();
    assertThat(List.of(root.child.phase, nested.phase, root.seen.phase))
        .containsExactly(INACTIVE, INACTIVE, ACTIVE);
  }

  @Test
  void theAppHasTheMostActivePhaseOfTheOpenScenesAndMovesStepByStepToo() {
    mountIn(loop);
    SceneScope first = loop.newScene();
    SceneScope second = loop.newScene();
    first.setPhase(BACKGROUND);
    assertThat(frame()).isEmpty();
    second.close();
    assertThat(frame()).containsExactly("INACTIVE", "BACKGROUND");
    first.close();
    assertThat(frame()).containsExactly("INACTIVE", "ACTIVE");
  }

  @Test
  void anObjectMountedLaterStartsWithThePresentPhase() {
    SceneScope scene = loop.newScene();
    scene.setPhase(BACKGROUND);
    skipFrame();
    assertThat(mountIn(scene).phase).isEqualTo(BACKGROUND);
    assertThat(frame()).isEmpty();
  }

  @Test
  void aClosedSceneIgnoresItsPhase() {
    mountIn(loop);
    SceneScope scene = loop.newScene();
    scene.close();
    scene.setPhase(BACKGROUND);
    assertThat(frame()).isEmpty();
  }
}
