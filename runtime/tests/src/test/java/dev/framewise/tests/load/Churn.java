package dev.framewise.tests.load;

import static dev.framewise.tests.loop.Waits.threadsNamed;
import static dev.framewise.tests.loop.Waits.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.OnReceive;
import dev.framewise.OnUnmount;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Subject;
import dev.framewise.Task;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Makes and drops a million of something, and checks that nothing of them is left. */
final class Churn {
  private static final int MILLION = 1_000_000;

  /** A quarter of a byte for each: the smallest leak would be sixty times that. */
  private static final long HEAP_SLACK = 256 * 1024;

  static class Shared {
    @Published int version;
  }

  static class Part {
    @State int value;
  }

  static class Screen {
    static int unmounted;

    @Observed final Shared shared;
    @Child final Part part = new Part();
    final Subject<Integer> bus;

    Screen(Shared shared, Subject<Integer> bus) {
      this.shared = shared;
      this.bus = bus;
    }

    @OnReceive("bus")
    void received() {}

    @OnUnmount
    void unmount() {
      unmounted++;
    }
  }

  static class Search {
    @State int query;
    @State int hit = -1;

    @Task(id = "query", into = "hit")
    int find(int id) {
      return id;
    }
  }

  private final ManualLoop loop = FrameLoop.manual();
  private final Shared shared = new Shared();
  private final Subject<Integer> bus = new Subject<>();
  private final Search search = new Search();

  private void mountAndUnmount(int count) {
    int before = Screen.unmounted;
    List<Churn_ScreenObserver> open = new ArrayList<>();
    for (int done = 0; done < count; done += 1000) {
      for (int i = 0; i < 1000; i++) {
        open.add(Churn_ScreenObserver.of(loop, new Screen(shared, bus)));
      }
      shared.version++;
      loop.tick();
      open.forEach(Churn_ScreenObserver::close);
      open.clear();
      loop.tick();
    }
    assertThat(Screen.unmounted - before).isEqualTo(count);
  }

  private void restartTask(int count) {
    for (int i = 1; i <= count; i++) {
      search.query++;
      loop.tick();
      if (i % 64 == 0 || i == count) { // Or runs would start faster than any executor ends them.
        loop.settle(Duration.ofSeconds(60));
        assertThat(search.hit).isEqualTo(search.query);
      }
    }
  }

  private void cancelTimers(int count) {
    Events<Long> daily = Events.every(Duration.ofDays(1), loop);
    for (int i = 0; i < count; i++) {
      daily.listen(tick -> {}).close();
    }
    loop.tick();
  }

  static long usedHeap() {
    until(() -> threadsNamed("framewise").isEmpty());
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  public static void main(String[] arguments) {
    Churn churn = new Churn();
    Churn_SharedObserver.of(churn.loop, churn.shared);
    Consumer<Integer> work;
    switch (arguments[0]) {
      case "mounts" -> work = churn::mountAndUnmount;
      case "timers" -> work = churn::cancelTimers;
      default -> {
        Churn_SearchObserver.of(churn.loop, churn.search);
        work = churn::restartTask;
      }
    }
    work.accept(1000); // Loads the classes.
    assertThat(usedHeap()).isPositive();
    long before = usedHeap();
    work.accept(MILLION);
    assertThat(usedHeap() - before).as("bytes left behind").isLessThan(HEAP_SLACK);
    churn.loop.close();
  }
}
