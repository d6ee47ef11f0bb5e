package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;

class ExitTest {
  @Test
  @ExtendWith(NeedsDisplay.class)
  void theJvmEndsByItselfAfterTheLastWindowAndAnOwedAutosave() throws Exception {
    assertThat(ChildJvm.run(Programs.class, "editor", Map.of()))
        .containsExactly("saved the last edit", "stopped");
  }

  @Test
  @ExtendWith(NeedsDisplay.class)
  void closingALoopAfterLaunchHasReturnedRunsAnOwedAutosave() throws Exception {
    assertThat(ChildJvm.run(Programs.class, "closeAfterLaunch", Map.of()))
        .containsExactly("saved the last edit", "closed");
  }

  @Test
  @ExtendWith(NeedsDisplay.class)
  void aWindowThatClosesWithItsDialogOpenRunsAnOwedAutosave() throws Exception {
    assertThat(ChildJvm.run(Programs.class, "withDialog", Map.of()))
        .containsExactly("saved the last edit", "stopped");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMissingDisplayIsExplainedEachTime() throws Exception {
    assertThat(ChildJvm.run(Programs.class, "noDisplay", Map.of("DISPLAY", "")))
        .hasSize(2)
        .allSatisfy(line -> assertThat(line).contains("JavaFX can't start", "set DISPLAY"));
  }
}
