package dev.framewise.tests.javafx;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.SceneScope;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Controls in a real window, on a manual loop of the application thread. */
abstract class StepCase extends WindowCase {
  final Form model = new Form();
  ManualLoop manual;
  SceneScope scene;
  FormObserver bindings;
  private Parent root;

  @BeforeEach
  void openManualLoop() throws Exception {
    run(
        () -> {
          manual = FrameLoop.manual();
          scene = manual.newScene();
          bindings = FormObserver.of(scene, model);
        });
  }

  @AfterEach
  void closeManualLoop() throws Exception {
    if (manual != null) {
      run(manual::close);
    }
  }

  final void place(Node... controls) {
    root = show(controls).getScene().getRoot();
    controls[0].requestFocus();
    frame();
  }

  /** Runs the frames that are due, and what JavaFX does in a pulse. */
  final void frame() {
    manual.tick();
    manual.tick();
    if (root != null) {
      root.applyCss();
      root.layout();
    }
  }
}
