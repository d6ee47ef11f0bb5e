package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The values are beyond the caches of boxes, so that boxing one would show. */
class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int FRAMES = 500;

  final ManualLoop loop = FrameLoop.manual();

  @SuppressWarnings("UnusedVariable") // generated code reads them
  static class Flat {
    @Published int count = 1_000;
    @State private long ticks = 1_000;
    @State private double level;
    @State float ratio;
    @State char letter = 1_000;
    @State boolean on;
    @Published String text = "even";
    int calls;

    void step() {
      count++;
      ticks++;
      level++;
      ratio++;
      letter++;
      on = !on;
      text = on ? "odd" : "even";
    }

    @OnChange("count")
    void counted(int before, int after) {
      calls += after - before;
    }

    @OnChange("ticks")
    void ticked(long before, long after) {}

    @OnChange("level")
    void leveled(double after) {}

    @OnChange("ratio")
    void scaled(float before, float after) {}

    @OnChange("letter")
    void lettered(char before, char after) {}

    @OnChange("text")
    void typed(String before, String after) {}

    @OnChange("text.length")
    void grown(int before, int after) {}

    @OnChange({"on", "level"})
    void either() {}

    @OnChange
    void any() {}
  }

  static class Rendered extends Flat {
    int renders;

    @Render
    void render() {
      renders++;
    }

    @Render("count")
    void renderCount() {}
  }

  @ObserverOptions(sweep = false)
  static class Unswept extends Rendered {}

  static class Branch extends Rendered {
    @Child final List<Rendered> children = new ArrayList<>();
  }

  static class Holder {
    @Observed Flat source;
    @Observed Holder other;
    long kept;
    int calls;

    @Computed
    long sum() {
      kept = source.count + (other == null ? 0 : other.kept);
      return kept;
    }

    @OnChange("sum")
    void summed(long before, long after) {
      calls++;
    }

    @OnChange("source.count")
    void counted(int before, int after) {}

    @Render
    void render() {}
  }

  static class Echo {
    @State int sent = 1_000;
    @State int echoed;

    @OnChange("sent")
    void echo(int after) {
      echoed = after;
    }

    @OnChange("echoed")
    void heard(int before, int after) {}
  }

  /**
   * The least of several rounds, since the first warms up and the JIT compiler may allocate in
   * another.
   */
  private long bytesInWarmFrames(Runnable write) {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 5 && least > 0; round++) {
      long start = THREADS.getCurrentThreadAllocatedBytes();
      for (int frame = 0; frame < FRAMES; frame++) {
        write.run();
        loop.tick();
      }
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - start);
    }
    return least;
  }

  @Test
  void theMeasureSeesOneBoxAFrame() {
    Flat flat = new Flat();
    Object[] kept = new Object[1];
    assertThat(bytesInWarmFrames(() -> kept[0] = flat.count++))
        .isGreaterThanOrEqualTo(16L * FRAMES);
    assertThat(kept[0]).isNotNull();
  }

  @Test
  void idleFramesAllocateNothing() {
    AllocationTest_RenderedObserver.of(loop, new Rendered());
    assertThat(bytesInWarmFrames(() -> {})).isZero();
  }

  @Test
  void plainWritesOfPrimitivesAndStringsAllocateNothing() {
    Flat flat = new Flat();
    AllocationTest_FlatObserver.of(loop, flat);
    assertThat(bytesInWarmFrames(flat::step)).isZero();
    assertThat(flat.calls).isEqualTo(flat.count - 1_000);
  }

  @Test
  void nothingWithRenders() {
    Rendered rendered = new Rendered();
    AllocationTest_RenderedObserver.of(loop, rendered);
    assertThat(bytesInWarmFrames(rendered::step)).isZero();
    assertThat(rendered.renders).isEqualTo(rendered.count - 1_000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void nothingThroughSettersAndUpdate(boolean sweep) {
    Flat flat = sweep ? new Rendered() : new Unswept();
    var observer = AllocationTest_FlatObserver.of(loop, flat);
    assertThat(
            bytesInWarmFrames(
                () -> {
                  observer.setCount(observer.getCount() + 1);
                  observer.setLevel(observer.getLevel() + 1);
                  observer.update(Flat::step);
                }))
        .isZero();
    assertThat(flat.calls).isEqualTo(flat.count - 1_000);
  }

  @Test
  void nothingInFramesOfSeveralPasses() {
    Echo echo = new Echo();
    AllocationTest_EchoObserver.of(loop, echo);
    assertThat(bytesInWarmFrames(() -> echo.sent++)).isZero();
    assertThat(echo.echoed).isEqualTo(echo.sent);
  }

  @Test
  void nothingInTrees() {
    List<Branch> all = Stream.generate(Branch::new).limit(40).toList();
    for (int i = all.size() - 1; i > 0; i--) {
      all.get((i - 1) / 3).children.add(all.get(i));
    }
    AllocationTest_BranchObserver.of(loop, all.get(0));
    assertThat(
            bytesInWarmFrames(
                () -> {
                  for (int i = 0; i < all.size(); i++) {
                    all.get(i).step();
                  }
                }))
        .isZero();
    assertThat(all).allMatch(branch -> branch.calls == branch.count - 1_000);
  }

  @Test
  void nothingWithComputedValuesAndHolders() {
    Flat source = new Flat();
    Holder top = null;
    for (int i = 0; i < 5; i++) {
      Holder holder = new Holder();
      holder.source = source;
      holder.other = top;
      top = holder;
    }
    AllocationTest_HolderObserver.of(loop, top);
    assertThat(bytesInWarmFrames(source::step)).isZero();
    assertThat(top.calls).isEqualTo(source.count - 1_000);
    assertThat(top.kept).isEqualTo(5L * source.count);
  }
}
