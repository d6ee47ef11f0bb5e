package dev.framewise.tests.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.testsupport.ChildJvm;
import dev.framewise.testsupport.NeedsDisplay;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(NeedsDisplay.class)
class ExitTest {
  @Test
  void theJvmEndsByItselfAfterTheLastWindowAndAnOwedAutosave() throws Exception {
    assertThat(ChildJvm.run(Programs.class, "dispose", Map.of()))
        .containsExactly("saved the last edit");
  }

  @Test
  void exitOnCloseRunsAnOwedAutosaveFirst() throws Exception {
    assertThat(ChildJvm.run(Programs.class, "exit", Map.of()))
        .containsExactly("saved the last edit");
  }

  @Test
  void systemExitInAListenerSavesWhatWasTyped() throws Exception {
    assertThat(ChildJvm.run(Programs.class, "quit", Map.of()))
        .containsExactly("saved the last edit");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
  void sigtermSavesWhatWasTyped() throws Exception {
    assertThat(ChildJvm.run(Programs.class, "signal", Map.of()))
        .containsExactly(ChildJvm.TERMINATE_ME, "saved the last edit");
  }

  @Test
  void idleLoopsKeepNoJvmAliveAndSaveAsItEnds() throws Exception {
    assertThat(ChildJvm.run(Programs.class, "idle", Map.of()))
        .containsExactly("saved the last edit");
  }

  @Test
  void exitOnCloseInsideAFrameWaitsForTheAutosavesOfAllLoops() throws Exception {
    assertThat(ChildJvm.run(Programs.class, "exitInFrame", Map.of()))
        .containsExactlyInAnyOrder("saved in the scene", "saved in another loop");
  }

  @ParameterizedTest
  @ValueSource(strings = {"queueFirst", "queueLater"})
  void aProgramKeepsItsOwnEventQueueAndStillEnds(String order) throws Exception {
    assertThat(ChildJvm.run(Programs.class, order, Map.of()))
        .containsExactly("seen 1, own queue used: true");
  }
}
