package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Computed;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.OnUnmount;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How far a change, or the loss of a hold, reaches. */
class ReachTest extends LoopFixture {
  /** Counts how often a pass checks the object that has it. */
  static final class Gauge {
    int reads;

    int level() {
      reads++;
      return 0;
    }
  }

  @ObserverOptions(sweep = false)
  static class Link {
    @Observed final List<Link> inputs = new ArrayList<>();
    @Published int value;

    @State(identity = true)
    final Gauge gauge = new Gauge();

    int unmounts;

    Link(Link... inputs) {
      this.inputs.addAll(List.of(inputs));
    }

    @OnChange("gauge.level")
    void measured() {}

    @OnUnmount
    void unmounted() {
      unmounts++;
    }
  }

  private ReachTest_LinkObserver observer(Link link) {
    return ReachTest_LinkObserver.of(loop, link);
  }

  private static List<Link> chain(int length) {
    return Stream.iterate(new Link(), link -> new Link(link)).limit(length).toList();
  }

  @Test
  void withoutSweepingAChangeLooksAtItsHoldersAndNotAtWhatElseTheyOrItHold() {
    List<List<Link>> chains = Stream.generate(() -> chain(4)).limit(1_000).toList();
    Link top = new Link(chains.stream().map(chain -> chain.get(3)).toArray(Link[]::new));
    observer(top);
    skipFrame();
    List<Link> all = Stream.concat(chains.stream().flatMap(List::stream), Stream.of(top)).toList();
    all.forEach(link -> link.gauge.reads = 0);

    List<Link> chosen = chains.get(500);
    observer(chosen.get(1)).setValue(1);
    skipFrame();

    assertThat(all)
        .filteredOn(link -> link.gauge.reads > 0)
        .containsExactly(chosen.get(1), chosen.get(2), chosen.get(3), top);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tenThousandLinksStayWhileOneEndIsHeldAndThenEachUnmountsOnce(boolean ring) {
    List<Link> links = chain(10_000);
    Link last = links.get(links.size() - 1);
    if (ring) {
      links.get(0).inputs.add(last);
    }
    ReachTest_LinkObserver holder = observer(last);
    observer(links.get(0)).close();
    skipFrame();
    assertThat(links).allMatch(link -> link.unmounts == 0);

    holder.close();
    skipFrame();
    assertThat(links).allMatch(link -> link.unmounts == 1);
  }

  static class Tally {
    @Published int value;

    @Computed
    boolean even() {
      return value % 2 == 0;
    }
  }

  class Parity {
    @Observed final Tally tally = new Tally();

    @Computed("tally.even")
    String word() {
      log("computed");
      return tally.even() ? "even" : "odd";
    }

    @Render("tally.even")
    void render() {
      log("render");
    }

    @OnChange("tally.even")
    void changed() {
      log("changed");
    }
  }

  @Test
  void aHeldComputedValueThatComesOutEqualRunsNoKindOfMethodThatNamesIt() {
    Parity parity = new Parity();
    ReachTest_ParityObserver.of(loop, parity);
    ReachTest_TallyObserver.of(loop, parity.tally)
        .evenValue()
        .onChange((before, after) -> log("listener"));
    skipFrame();

    parity.tally.value = 2;
    assertThat(frame()).isEmpty();
    parity.tally.value = 3;
    assertThat(frame()).containsExactly("computed", "render", "listener", "changed");
  }
}
