package dev.framewise.sample.notes;

import static dev.framewise.sample.notes.Typist.ask;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Prints the CPU time that the event thread spends on each event while real keys search and edit
 * 10,000 notes. The argument is a folder to make them in, which must not exist.
 */
final class Responsiveness extends EventQueue {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final List<Long> nanos = new ArrayList<>();

  @Override
  protected void dispatchEvent(AWTEvent event) {
    long start = THREADS.getCurrentThreadCpuTime();
    super.dispatchEvent(event);
    nanos.add(THREADS.getCurrentThreadCpuTime() - start);
  }

  public static void main(String[] args) throws Exception {
    Path folder = Files.createDirectory(Path.of(args[0]));
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(2_000, 'a', 'z' + 6).forEach(c -> text.append(c > 'z' ? ' ' : (char) c));
      Files.writeString(folder.resolve("note %05d.txt".formatted(i)), text);
    }
    Responsiveness queue = new Responsiveness();
    Toolkit.getDefaultToolkit().getSystemEventQueue().push(queue);

    Typist typist = new Typist(folder);
    EventQueue.invokeAndWait(queue.nanos::clear); // Making the window is not what is measured.
    long shown = System.nanoTime();
    Duration cpu = cpuTime();
    typist.await("the first note", () -> typist.window.getTitle().startsWith("note"));
    System.out.printf(
        "first note open %d ms after the window, for %d ms of CPU time%n",
        (System.nanoTime() - shown) / 1_000_000, cpuTime().minus(cpu).toMillis());
    typist.await("the focus", typist.window::isFocused);
    typist.robot.delay(1_000);
    queue.report("loading");

    typist.robot.setAutoDelay(50); // Ten keys a second.
    for (String word : List.of("bread", "qua", "note 09", "lisbon", "xyz", "the")) {
      typist.type(word + "\b".repeat(word.length()));
    }
    queue.report("searching");

    typist.press(KeyEvent.VK_ENTER);
    for (int i = 0; i < 5; i++) {
      typist.type("some words ");
      typist.robot.delay(700); // Long enough for an autosave, and the scan that follows it.
    }
    queue.report("typing");
    System.exit(0);
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  private void report(String what) throws Exception {
    long[] sorted =
        ask(
            () -> {
              long[] all = nanos.stream().mapToLong(Long::longValue).sorted().toArray();
              nanos.clear();
              return all;
            });
    int count = sorted.length;
    System.out.printf(
        "%s: %d events, 95%% within %.1f ms, longest %.1f ms%n",
        what, count, sorted[count * 95 / 100] / 1e6, sorted[count - 1] / 1e6);
  }
}
