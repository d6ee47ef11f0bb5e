package dev.framewise.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ApiTest {
  private static List<String> listed;
  private static List<String> actual;

  @BeforeAll
  static void list() throws IOException {
    listed = Files.readAllLines(Path.of("api.txt"));
    actual = ApiListing.lines();
    Files.write(Path.of("target", "api.txt"), actual);
  }

  @Test
  void nothingIsLostOrChangedByAccident() {
    assertThat(listed.stream().filter(line -> !actual.contains(line)))
        .as(
            "These lines of api.txt are untrue: restore them, or give the upgrade step in the changelog")
        .isEmpty();
  }

  @Test
  void nothingIsPublicByAccident() {
    assertThat(actual.stream().filter(line -> !listed.contains(line)))
        .as("Hide these, or list them by copying target/api.txt to api.txt")
        .isEmpty();
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    assertThat(actual)
        .isNotEmpty()
        .noneMatch(line -> line.contains("internal.") || line.contains("spi."));
  }
}
