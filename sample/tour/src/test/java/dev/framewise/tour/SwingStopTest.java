package dev.framewise.tour;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SwingStopTest {
  @Test
  void aLabelFollowsAKeysPressAndRelease() throws Exception {
    assertThat(Printed.by(HeldKey::main))
        .isEqualTo(
            """
            key is up
            > press the space bar
            key is down
            > release the space bar
            key is up
            """);
  }
}
