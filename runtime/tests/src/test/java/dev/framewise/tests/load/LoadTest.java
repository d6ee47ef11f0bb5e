package dev.framewise.tests.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.tests.loop.Fork;
import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each test is a program in a JVM of its own, with a small heap, that asserts its own results. For
 * a long run of Lincheck, pass {@code -Dframewise.lincheck=long}.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LoadTest {
  private static final Duration LIMIT = Duration.ofMinutes(3);

  // These two take longest, and wait much, so they run beside the others.
  private static Fork patience;
  private static Fork restarts;

  @BeforeAll
  static void startTheSlowOnes() {
    patience = Fork.start(32, Patience.class);
    restarts = Fork.start(32, Churn.class, "tasks");
  }

  @AfterAll
  static void stopWhatNoTestAwaited() {
    patience.close();
    restarts.close();
  }

  @Test
  void eightThreadsMakeAMillionWritesAndNoneIsLostOrOutOfOrder() {
    Fork.start(32, Writers.class, "million").finish(0, LIMIT);
  }

  @Test
  void closingUnderLoadLosesNoAcceptedWriteAndHangsNoCaller() {
    Fork.start(32, Writers.class, "closing").finish(0, LIMIT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mounts", "timers"})
  void aMillionLeaveTheHeapAndTheThreadsAsTheyWere(String what) {
    Fork.start(32, Churn.class, what).finish(0, LIMIT);
  }

  @Test
  void aCrowdThatHoldsItselfGoesInLinearTimeAndLeavesTheHeapAsItWas() {
    Fork.start(256, Burst.class).finish(0, Duration.ofMinutes(1));
  }

  @Test
  void codeThatThrowsAtRandomCostsNothingElseAChange() {
    Fork.start(32, Faults.class).finish(0, LIMIT);
  }

  @Test
  void aStackOverflowInASetterLeavesHandlersAndStreamsWorking() {
    Fork.start(32, Overflows.class).finish(0, LIMIT);
  }

  @Test
  void aSendThatRunsOutOfStackOrMemoryLeavesItsStreamWorking() {
    Fork.startToExhaust(24, ExhaustedSends.class).finish(0, LIMIT);
  }

  @Test
  void theQueueClosingAndSubjectsAreLinearizable() {
    Fork.start(256, Linearizability.class, "10", "50").finish(0, LIMIT);
  }

  @Test
  @EnabledIfSystemProperty(named = "framewise.lincheck", matches = "long")
  void theyStaySoInALongRunAndInEveryInterleavingTried() {
    Duration limit = Duration.ofHours(1);
    Fork.start(1024, Linearizability.class, "100", "500").finish(0, limit);
    String printed = Fork.start(1024, Races.class, "200").finish(0, limit);
    for (Races race : Races.values()) {
      assertThat(printed).contains(race + " holds");
    }
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void aMillionTaskRestartsLeaveTheHeapAndTheThreadsAsTheyWere() {
    restarts.finish(0, LIMIT);
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void anIdleLoopWithNothingToSweepRunsNoFrameAndUsesNoCpuAndNoWaitForAStuckLoopIsEndless() {
    patience.finish(0, LIMIT);
  }
}
