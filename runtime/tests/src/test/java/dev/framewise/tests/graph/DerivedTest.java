package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Computed;
import dev.framewise.LiveValue;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.tests.frames.LoopFixture;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DerivedTest extends LoopFixture {
  /** Its own value plus the totals of its inputs. */
  @ObserverOptions(sweep = false)
  static class Sum {
    @Observed final List<Sum> inputs;
    @Published long own;
    long kept;
    int evaluations;

    Sum(Sum... inputs) {
      this.inputs = new ArrayList<>(List.of(inputs));
    }

    @Computed
    long total() {
      evaluations++;
      kept = own + inputs.stream().mapToLong(input -> input.kept).sum();
      return kept;
    }
  }

  class Display {
    @Observed final Sum sum;

    Display(Sum sum) {
      this.sum = sum;
    }

    @OnChange("sum.total")
    void changed(long before, long after) {
      log(before, after);
    }
  }

  private DerivedTest_SumObserver observer(Sum sum) {
    return DerivedTest_SumObserver.of(loop, sum);
  }

  private void display(Sum sum) {
    DerivedTest_DisplayObserver.of(loop, new Display(sum));
  }

  @Test
  void onMountingHeldModelsAreEvaluatedFirstAndEachOnce() {
    Sum source = new Sum();
    source.own = 1;
    Sum middle = new Sum(source);
    Sum top = new Sum(source, middle);
    display(top);
    assertThat(top.kept).isEqualTo(2);
    assertThat(frame()).isEmpty();
    assertThat(List.of(source, middle, top)).allMatch(sum -> sum.evaluations == 1);
  }

  @Test
  void aChangeThatArrivesByAShortAndALongWayIsToldOnceWithNoGlitch() {
    Sum source = new Sum();
    Sum top = new Sum(source, new Sum(new Sum(new Sum(source))));
    display(top);
    skipFrame();
    top.evaluations = 0;
    observer(source).setOwn(5);
    assertThat(frame()).containsExactly("0 10");
    assertThat(top.evaluations).isEqualTo(1);
  }

  @Test
  void soItIsWhenTheInputWasMountedAfterItsHolder() {
    Sum source = new Sum();
    Sum top = new Sum(source);
    display(top);
    skipFrame();
    observer(top).update(sum -> sum.inputs.add(new Sum(new Sum(source))));
    observer(source).setOwn(5);
    assertThat(frame()).containsExactly("0 10");
  }

  @Test
  void aPathThroughAComputedValueReadsItsSnapshotAndCallsNothing() {
    Sum sum = new Sum();
    display(sum);
    skipFrame();
    skipFrame();
    assertThat(sum.evaluations).isEqualTo(1);
  }

  @Test
  void aComputedValueThatComesOutEqualRunsNothingThatNamesIt() {
    Sum left = new Sum();
    Sum right = new Sum();
    display(new Sum(left, right));
    observer(left).setOwn(1);
    observer(right).setOwn(-1);
    assertThat(frame()).isEmpty();
  }

  private static List<Sum> chain(int length) {
    return Stream.iterate(new Sum(), link -> new Sum(link)).limit(length).toList();
  }

  @Test
  void aChangeAtTheEndOfTenThousandLinksEvaluatesEachOnce() {
    List<Sum> links = chain(10_000);
    display(links.get(links.size() - 1));
    skipFrame();
    observer(links.get(0)).setOwn(1);
    assertThat(frame()).containsExactly("0 1");
    assertThat(links).allMatch(link -> link.evaluations == 2);
    loop.close();
  }

  @Test
  void aChainOfOverAHundredThousandIsAnErrorAndTheLoopGoesOn() {
    List<Sum> links = chain(100_010);
    Sum other = new Sum();
    display(other);
    observer(links.get(links.size() - 1));
    observer(other).setOwn(1);
    assertThat(frame()).containsExactly("0 1");
    assertThat(failure().cause()).hasMessageContainingAll("Sum", "inputs");
  }

  /** The greatest value in a ring. */
  static class Peak {
    @Observed Peak next;
    @Published int own;
    int kept;

    @Computed
    int peak() {
      kept = Math.max(own, next.kept);
      return kept;
    }
  }

  private List<Peak> ring() {
    List<Peak> ring = List.of(new Peak(), new Peak(), new Peak());
    for (int i = 0; i < ring.size(); i++) {
      ring.get(i).next = ring.get((i + 1) % ring.size());
    }
    return ring;
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void computedValuesInACycleSettleWithinTheFrame(int written) {
    List<Peak> ring = ring();
    DerivedTest_PeakObserver.of(loop, ring.get(0));
    skipFrame();
    ring.get(written).own = 7;
    skipFrame();
    assertThat(ring).extracting(peak -> peak.kept).containsExactly(7, 7, 7);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theyHaveSettledByTheEndOfTheFirstFrameToo(int written) {
    List<Peak> ring = ring();
    ring.get(written).own = 7;
    DerivedTest_PeakObserver.of(loop, ring.get(0));
    skipFrame();
    assertThat(ring).extracting(peak -> peak.kept).containsExactly(7, 7, 7);
  }

  class Meter {
    @Observed final LiveValue<Long> total;
    @Observed final Sum source;

    Meter(LiveValue<Long> total, Sum source) {
      this.total = total;
      this.source = source;
    }

    @Computed
    String text() {
      return source.own + ":" + total.get();
    }

    @OnChange("text")
    void changed(String text) {
      log(text);
    }

    @Render
    void render() {
      log("render");
    }
  }

  @Test
  void aValueThatAlsoArrivesThroughALiveValueIsToldOnce() {
    Sum source = new Sum();
    Sum top = new Sum(new Sum(source), source);
    DerivedTest_MeterObserver.of(loop, new Meter(observer(top).totalValue(), source));
    skipFrame();
    observer(source).setOwn(2);
    assertThat(frame()).containsExactly("render", "2:4");
  }
}
