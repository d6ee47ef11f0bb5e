package dev.framewise.tests.swing;

import dev.framewise.SceneScope;
import dev.framewise.swing.SwingBindings;
import dev.framewise.swing.SwingLoop;
import java.awt.EventQueue;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JTextField;

/**
 * Prints what an idle window costs in a minute. The arguments are {@code bound} or {@code plain},
 * for a window with or without a loop, and {@code label} or {@code field}, for what it holds.
 */
public final class IdleCost {
  private static final AtomicInteger PASSES = new AtomicInteger();

  private IdleCost() {}

  public static void main(String[] args) throws Exception {
    EventQueue.invokeAndWait(() -> open(args[0].equals("bound"), args[1].equals("field")));
    Thread.sleep(20_000);
    Duration before = cpuTime();
    PASSES.set(0);
    Thread.sleep(60_000);
    System.out.printf(
        "%s %s: %d ms of CPU time and %d frames in a minute%n",
        args[0], args[1], cpuTime().minus(before).toMillis(), PASSES.get());
    System.exit(0);
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private static void open(boolean bound, boolean withField) {
    JFrame window = new JFrame();
    JLabel label = new JLabel();
    JTextField field = new JTextField();
    window.add(withField ? field : label);
    if (bound) {
      SceneScope scene = SwingLoop.scene(SwingLoop.shared(), window);
      FormObserver form = FormObserver.of(scene, new Form());
      SwingBindings.label(scene, label, form.textValue());
      SwingBindings.text(scene, field, form.textBinding());
      // An idle frame has one pass, which reads this once.
      scene.watch(() -> PASSES.incrementAndGet() < 0).onChange((before, after) -> {});
    }
    window.setSize(300, 100);
    window.setVisible(true);
  }
}
