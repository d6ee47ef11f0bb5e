package dev.framewise.tests.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** An orderly exit closes the loops. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EndingsTest {
  private static final Duration LIMIT = Duration.ofSeconds(60);

  /** These wait much, so they run beside the others. */
  private static final Map<Endings, Fork> SLOW = new EnumMap<>(Endings.class);

  @BeforeAll
  static void startTheSlowOnes() {
    List.of(Endings.BUSY, Endings.BEATS).forEach(program -> SLOW.put(program, start(program)));
  }

  @AfterAll
  static void stopWhatNoTestAwaited() {
    SLOW.values().forEach(Fork::close);
  }

  private static Fork start(Endings program) {
    return Fork.start(32, Endings.class, program.name());
  }

  private static List<String> lines(Fork program, int status) {
    return program.finish(status, LIMIT).lines().toList();
  }

  @Test
  void systemExitClosesAllButManualLoopsNewestFirstAndPrintsWhatFails() {
    assertThat(lines(start(Endings.EXIT), 3))
        .contains("hosted saved queued", "store saved from a later loop")
        .containsSubsequence("hosted unmounted", "store unmounted")
        .containsOnlyOnce("java.io.IOException: disk full")
        .noneMatch(line -> line.startsWith("manual"));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
  void soDoesSigterm() {
    Fork program = start(Endings.TERMINATED);
    program.terminateAfter("ready");
    assertThat(lines(program, 143))
        .containsExactlyInAnyOrder(
            "ready",
            "beneath a dialog saved typed",
            "started saved typed",
            "started unmounted",
            "hosted saved typed",
            "hosted unmounted");
  }

  @Test
  void soDoesTheEndOfTheLastThreadWithAStandInForAHostThatHasEnded() {
    List<String> printed = lines(start(Endings.LAST_THREAD_ENDS), 0);
    for (String loop : List.of("daemon", "first", "second", "unseen")) {
      assertThat(printed).contains(loop + " saved typed", loop + " unmounted");
    }
    assertThat(printed).hasSize(8);
  }

  @Test
  void aLoopThatExitsInAFrameGetsOnlyItsOwedCallsAndJobs() {
    assertThat(lines(start(Endings.LOOPS_EXIT), 3))
        .containsExactlyInAnyOrder(
            "in a frame saved unseen",
            "beside saved typed",
            "beside unmounted",
            "again saved typed",
            "again unmounted");
  }

  @Test
  void afterTheLastLoopNoHookOrThreadKeepsAClassLoaderAlive() {
    assertThat(lines(start(Endings.UNLOADED), 0)).containsExactly("unloaded");
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void aBusyThreadIsNamedAndGivenUpButNoJobIsAndNoOtherLoop() {
    List<String> printed = lines(SLOW.get(Endings.BUSY), 3);
    assertThat(printed)
        .contains("healthy saved typed", "answered after a long job", "saved by a stuck loop's job")
        .anyMatch(line -> line.contains("runs no more frames"))
        .noneMatch(line -> line.startsWith("stuck"));
    assertThat(printed)
        .filteredOn(line -> line.contains("busy for 5 s"))
        .hasSize(3)
        .allMatch(line -> line.contains("\"test-host\""));
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void idleLoopsSeeAnotherThreadsPlainWriteAndTogetherKeepNoJvmAlive() {
    assertThat(lines(SLOW.get(Endings.BEATS), 0)).containsExactly("all seen");
  }
}
