package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.framewise.Computed;
import dev.framewise.LiveValue;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.OnMount;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.UpdateLoopException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunLimitTest extends LoopFixture {
  class Runaway {
    @State int count;
    @State String secret = "hunter2";
    int stopAt = Integer.MAX_VALUE;
    int calls;
    int shown;

    @Render
    void render() {
      shown = count;
    }

    @OnChange("count")
    void changed(int before, int after) {
      calls++;
      log(before, after);
      secret += "!";
      if (count < stopAt) {
        count++;
      }
    }
  }

  private Runaway runaway(int stopAt) {
    Runaway runaway = new Runaway();
    runaway.stopAt = stopAt;
    RunLimitTest_RunawayObserver.of(loop, runaway);
    return runaway;
  }

  private String loopError() {
    Throwable cause = failure().cause();
    assertThat(cause).isInstanceOf(UpdateLoopException.class);
    return cause.getMessage();
  }

  @Test
  void aHandlerRunsAHundredTimesByDefaultAndTheErrorNamesItButNoValue() {
    Runaway runaway = runaway(Integer.MAX_VALUE);
    runaway.count = 7_000;
    skipFrame();

    assertThat(runaway.calls).isEqualTo(100);
    assertThat(runaway.shown).isEqualTo(7_100);
    assertThat(loopError())
        .endsWith("Runaway.changed: onChange(of: count) tried to update multiple times per frame")
        .doesNotContain("7100", "7099", "hunter2");
  }

  @Test
  void aHandlerThatEndsExactlyAtTheLimitIsNoError() {
    loop = builder().runLimit(3).manual();
    runaway(3).count = 1;
    assertThat(frame()).containsExactly("0 1", "1 2", "2 3");
  }

  @Test
  void theSkippedCallIsNotMadeUpAndTheNextFrameCountsAnew() {
    loop = builder().runLimit(2).manual();
    Runaway runaway = runaway(Integer.MAX_VALUE);
    runaway.count = 1;
    assertThat(frame()).containsExactly("0 1", "1 2");
    loopError();
    assertThat(frame()).isEmpty();

    runaway.count = 10;
    assertThat(frame()).containsExactly("3 10", "10 11");
    loopError();
  }

  @Test
  void runsAreCountedForEachObjectAndAFrameReportsOnce() {
    loop = builder().runLimit(3).manual();
    List<Runaway> all = List.of(runaway(99), runaway(99), runaway(2));
    all.forEach(runaway -> runaway.count = 1);
    skipFrame();

    assertThat(all).extracting(runaway -> runaway.calls).containsExactly(3, 3, 2);
    assertThat(loopError()).contains("Runaway.changed");
  }

  class Restless {
    @State int n;
    boolean restless = true;

    @Render
    void render() {
      log("render", n);
      n += restless ? 1 : 0;
    }
  }

  @Test
  void aRenderGetsOnePassMoreAndThenWaitsForTheNextFrame() {
    loop = builder().runLimit(2).manual();
    Restless model = new Restless();
    RunLimitTest_RestlessObserver.of(loop, model);
    assertThat(frame()).containsExactly("render 0", "render 1", "render 2");
    assertThat(loopError()).contains("Restless.render");

    model.restless = false;
    assertThat(frame()).containsExactly("render 3");
    assertThat(frame()).isEmpty();
  }

  static class Plain {
    @State int n;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aListenerGetsOnePassMoreAndThenCatchesUpInTheNextFrame(boolean watched) {
    loop = builder().runLimit(2).manual();
    var plain = RunLimitTest_PlainObserver.of(loop, new Plain());
    LiveValue<Integer> value = watched ? loop.watch(plain::getN) : plain.nValue();
    value.onChange(
        (before, after) -> {
          log(before, after);
          plain.setN(Math.min(after + 1, 4));
        });
    plain.setN(1);
    assertThat(frame()).containsExactly("0 1", "1 2", "2 3");
    loopError();
    assertThat(frame()).containsExactly("3 4");
  }

  static class Link {
    @State boolean on;
    Link next;
    RunLimitTest_LinkObserver observer;

    @OnChange("on")
    void pass() {
      if (next != null) {
        next.observer.setOn(true);
      }
    }
  }

  @ObserverOptions(sweep = false)
  static class QuietLink extends Link {}

  private List<Link> chain(int length) {
    List<Link> links = Stream.<Link>generate(QuietLink::new).limit(length).toList();
    for (int i = 0; i < length; i++) {
      links.get(i).next = i + 1 < length ? links.get(i + 1) : null;
      links.get(i).observer = RunLimitTest_LinkObserver.of(loop, links.get(i));
    }
    skipFrame();
    return links;
  }

  @Test
  void aLongChainOfDifferentHandlersFinishesInOneFrame() {
    List<Link> links = chain(1_000);
    links.get(0).observer.setOn(true);
    skipFrame();
    assertThat(links).allMatch(link -> link.on);
  }

  @Test
  void aMethodThatIsDueInEachPassOfALongChainIsLimitedLikeAnyOther() {
    Runaway counter = runaway(0);
    List<Link> links = chain(300);
    links.forEach(link -> link.observer.onValue().onChange((before, after) -> counter.count++));
    links.get(0).observer.setOn(true);
    skipFrame();

    assertThat(links).allMatch(link -> link.on);
    assertThat(counter.calls).isEqualTo(100);
    assertThat(loopError()).contains("Runaway.changed").doesNotContain("Link");
    skipFrame();
    assertThat(counter.shown).isEqualTo(300);
  }

  @Test
  void afterTenThousandPassesTheRestIsLeftToTheNextFrame() {
    List<Link> links = chain(10_500);
    links.get(0).observer.setOn(true);
    skipFrame();
    assertThat(links.stream().filter(link -> link.on).count()).isEqualTo(10_001);
    loopError();

    skipFrame();
    assertThat(links).allMatch(link -> link.on);
  }

  @Test
  void ofFramesInARowThatReportOnlyTheFirstAsksForAnother() {
    loop = builder().runLimit(1).manual();
    RunLimitTest_RestlessObserver.of(loop, new Restless());
    loop.settle(Duration.ofMinutes(1));
    assertThat(failures())
        .hasSize(2)
        .allMatch(failure -> failure.cause() instanceof UpdateLoopException);
  }

  static class Flicker {
    RunLimitTest_FlickerObserver self;

    @OnMount
    void mount(RunLimitTest_FlickerObserver observer) {
      self = observer;
    }

    @OnAppear
    void appear() {
      self.hide();
    }

    @OnDisappear
    void disappear() {
      self.show();
    }
  }

  @Test
  void hooksThatNeverComeToRestEndTheFrameWithAnError() {
    RunLimitTest_FlickerObserver.of(loop, new Flicker());
    skipFrame();
    loopError();
  }

  static class Ping {
    @Observed Ping other;
    @Published int step;
    int kept;

    @Computed
    int next() {
      kept = other.kept + step;
      return kept;
    }
  }

  @Test
  void computedValuesThatFeedEachOtherEndTheFrameWithAnError() {
    Ping ping = new Ping();
    ping.other = new Ping();
    ping.other.other = ping;
    RunLimitTest_PingObserver.of(loop, ping).setStep(1);
    skipFrame();
    loopError();
  }

  @Test
  void aLimitBelowOneIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> builder().runLimit(0));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 9})
  void aStoppedListenerCatchesUpWithTheLatestValueUnlessThatIsWhatItLastHeard(int latest) {
    loop = builder().runLimit(2).manual();
    var plain = RunLimitTest_PlainObserver.of(loop, new Plain());
    plain
        .nValue()
        .onChange(
            (before, after) -> {
              log(before, after);
              if (before < 3) {
                plain.setN(after + 1);
              }
            });
    plain.setN(1);
    assertThat(frame()).containsExactly("0 1", "1 2", "2 3");
    loopError();
    plain.setN(latest);
    assertThat(frame()).isEqualTo(latest == 3 ? List.of() : List.of("3 9"));
  }
}
