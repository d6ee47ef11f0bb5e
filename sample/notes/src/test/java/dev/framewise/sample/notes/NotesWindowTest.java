package dev.framewise.sample.notes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.framewise.testsupport.NeedsDisplay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(NeedsDisplay.class)
class NotesWindowTest {
  private static final int ENDED_BY_SIGTERM = 128 + 15;

  @TempDir Path folder;
  Path bread;
  Path trip;
  Path errors;
  Process program;

  @BeforeEach
  void writeNotes() throws IOException {
    bread = Files.writeString(folder.resolve("bread.txt"), "flour");
    trip = Files.writeString(folder.resolve("trip.txt"), "\uFEFFLisbon\r\nPorto");
    errors = folder.resolve(".errors");
  }

  @AfterEach
  void leaveNoWindow() {
    if (program != null) {
      program.destroyForcibly();
    }
  }

  @Test
  void whatIsTypedJustBeforeTheWindowClosesIsSavedAndTheJvmEnds() throws Exception {
    Path settings = Files.writeString(folder.resolve(".notes.json"), "{\"width\": 700}");
    start(Typist.class);

    awaitExit(0);
    assertThat(trip).hasBinaryContent("first\nthen.Lisbon\nPorto".getBytes(UTF_8));
    assertThat(bread).hasContent("flour");
    assertThat(settings).content().contains("\"width\" : 740");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
  void everyCharacterTypedBeforeSigtermIsSaved() throws Exception {
    start(KilledTypist.class);
    assertThat(program.inputReader().readLine()).as(this::errors).isEqualTo(KilledTypist.TYPED);

    program.toHandle().destroy();

    awaitExit(ENDED_BY_SIGTERM);
    assertThat(trip).hasContent(KilledTypist.TEXT + "Lisbon\nPorto");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("bread.txt", "trip.txt", ".errors", ".notes.json");
  }

  private void start(Class<?> main) throws IOException {
    program =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--class-path",
                System.getProperty("java.class.path"),
                main.getName(),
                folder.toString())
            .redirectError(errors.toFile())
            .start();
  }

  private void awaitExit(int status) throws InterruptedException {
    assertThat(program.waitFor(120, TimeUnit.SECONDS)).as("the JVM ends").isTrue();
    assertThat(program.exitValue()).as(this::errors).isEqualTo(status);
    assertThat(errors()).doesNotContain("Exception");
  }

  private String errors() {
    return contentOf(errors.toFile());
  }
}
