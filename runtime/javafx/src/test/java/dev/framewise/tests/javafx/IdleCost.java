package dev.framewise.tests.javafx;

import dev.framewise.SceneScope;
import dev.framewise.javafx.FxBindings;
import dev.framewise.javafx.FxLoop;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.stage.Stage;

/**
 * Prints what an idle window costs in a minute. The argument is {@code bound} or {@code plain}, for
 * a window with or without a loop.
 */
public final class IdleCost {
  private static final AtomicInteger PASSES = new AtomicInteger();

  private IdleCost() {}

  public static void main(String[] args) throws Exception {
    Platform.startup(() -> open(args[0].equals("bound")));
    Thread.sleep(20_000);
    Duration before = cpuTime();
    PASSES.set(0);
    Thread.sleep(60_000);
    System.out.printf(
        "%s: %d ms of CPU time and %d frames in a minute%n",
        args[0], cpuTime().minus(before).toMillis(), PASSES.get());
    System.exit(0);
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static void open(boolean bound) {
    Stage window = new Stage();
    Label label = new Label();
    if (bound) {
      SceneScope scene = FxLoop.scene(FxLoop.shared(), window);
      FormObserver form = FormObserver.of(scene, new Form());
      label.textProperty().bind(FxBindings.observable(scene, form.textValue()));
      // An idle frame has one pass, which reads this once.
      scene.watch(() -> PASSES.incrementAndGet() < 0).onChange((before, after) -> {});
    }
    window.setScene(new Scene(label, 300, 100));
    window.show();
  }
}
