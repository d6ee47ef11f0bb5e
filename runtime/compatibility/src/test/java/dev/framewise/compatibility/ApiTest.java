package dev.framewise.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ApiTest {
  private static List<String> promised;
  private static List<String> actual;

  @BeforeAll
  static void list() throws IOException {
    promised = Files.readAllLines(Path.of("api.txt"));
    actual = ApiListing.lines();
    Files.write(Path.of("target", "api.txt"), actual);
  }

  @Test
  void nothingThatWasPromisedIsLostOrChanged() {
    assertThat(promised.stream().filter(line -> !actual.contains(line)))
        .as("Programs rely on these lines of api.txt, which are no longer true")
        .isEmpty();
  }

  @Test
  void nothingIsPublicThatWasNotPromised() {
    assertThat(actual.stream().filter(line -> !promised.contains(line)))
        .as("Hide these, or promise them for good by copying target/api.txt to api.txt")
        .isEmpty();
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    assertThat(actual).isNotEmpty().noneMatch(line -> line.contains("internal."));
  }
}
