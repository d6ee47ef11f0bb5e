package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.testsupport.ChildJvm;
import dev.framewise.testsupport.NeedsDisplay;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExitTest {
  private static final String INSIDE = "saved inside: edit 0 [typed]";
  private static final String OUTSIDE = "saved outside: edit 42 [row]";

  private static List<String> end(String way) throws Exception {
    return ChildJvm.run(Programs.class, way, Map.of());
  }

  @Test
  @ExtendWith(NeedsDisplay.class)
  void theLastWindowSavesItsSceneBeforeTheApplicationStopsAndTheRestAfterwards() throws Exception {
    assertThat(end("lastWindow")).containsExactly(INSIDE, "stopped", OUTSIDE);
  }

  @Test
  @ExtendWith(NeedsDisplay.class)
  void platformExitLosesNothing() throws Exception {
    assertThat(end("platformExit")).containsExactlyInAnyOrder(INSIDE, OUTSIDE, "stopped");
  }

  @Test
  @ExtendWith(NeedsDisplay.class)
  void aLoopClosesWithJavaFxWhileTheJvmLivesOn() throws Exception {
    assertThat(end("mainGoesOn")).contains(INSIDE, OUTSIDE).endsWith("main ended");
  }

  @Test
  @ExtendWith(NeedsDisplay.class)
  void systemExitOnTheApplicationThreadLosesNothing() throws Exception {
    assertThat(end("systemExit")).containsExactlyInAnyOrder(INSIDE, OUTSIDE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"signal", "signalUnderDialog"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
  @ExtendWith(NeedsDisplay.class)
  void sigtermLosesNothing(String way) throws Exception {
    assertThat(end(way)).containsExactlyInAnyOrder(ChildJvm.TERMINATE_ME, INSIDE, OUTSIDE);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMissingDisplayIsExplainedEachTime() throws Exception {
    assertThat(ChildJvm.run(Programs.class, "noDisplay", Map.of("DISPLAY", "")))
        .hasSize(2)
        .allSatisfy(line -> assertThat(line).contains("JavaFX can't start", "set DISPLAY"));
  }
}
