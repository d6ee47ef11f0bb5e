package dev.framewise.tests.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExitTest {
  private static String run(Exits program, int status) {
    return Fork.start(32, Exits.class, program.name()).finish(status, Duration.ofSeconds(60));
  }

  @Test
  void theEndOfMainWaitsForJobs() {
    assertThat(run(Exits.MAIN_RETURNS, 0)).contains("saved one");
  }

  @Test
  void systemExitWaitsForJobs() {
    assertThat(run(Exits.MAIN_EXITS, 3)).containsSubsequence("saved one", "saved two");
  }

  @Test
  void aJobMayEndTheProgramAndTheJobsBehindItStillRun() {
    assertThat(run(Exits.JOB_EXITS_AND_A_HOOK_CLOSES, 3))
        .containsSubsequence("saved one", "saved two");
  }

  @ParameterizedTest
  @EnumSource(names = {"HOST_EXITS_AND_A_HOOK_CLOSES", "OWN_THREAD_EXITS_AND_A_HOOK_CLOSES"})
  void neitherAJobNorAHookWaitsForALoopThatIsEndingTheProgram(Exits program) {
    assertThat(run(program, 3)).contains("saved one", "runs no more frames");
  }

  @Test
  void eachSaveThatFailsDuringTheExitIsPrintedOnce() {
    assertThat(run(Exits.TWO_SAVES_FAIL_DURING_THE_EXIT, 3))
        .contains("a background job failed")
        .containsOnlyOnce("disk full")
        .containsOnlyOnce("no network");
  }

  @Test
  void aFailedSaveThatNoFrameWillReportIsPrintedOnExit() {
    assertThat(run(Exits.FAILED_SAVE, 0)).containsOnlyOnce("java.io.IOException: disk full");
  }

  @Test
  void aSaveThatAShutdownHookStartsDoesNotFailInSilence() {
    assertThat(run(Exits.FAILED_SAVE_IN_A_HOOK, 3)).contains("java.io.IOException: disk full");
  }

  @Test
  void aHostedLoopsTimersKeepNoJvmAlive() {
    assertThat(run(Exits.HOSTED_TIMER, 0)).contains("running");
  }
}
