package dev.framewise.sample.notes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotesWindowTest {
  @Test
  void whatIsTypedJustBeforeTheWindowClosesIsSavedAndTheJvmEnds(@TempDir Path folder)
      throws Exception {
    boolean headless = GraphicsEnvironment.isHeadless();
    assertThat(headless && "true".equals(System.getenv("CI"))).as("CI lacks a display").isFalse();
    if (headless) {
      System.err.println("Skipping a test of real windows, since there is no display.");
    }
    assumeFalse(headless, "There is no display");

    Path bread = Files.writeString(folder.resolve("bread.txt"), "flour");
    Path trip = Files.writeString(folder.resolve("trip.txt"), "\uFEFFLisbon\r\nPorto");
    Path output = folder.resolve(".output");
    Process program =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--class-path",
                System.getProperty("java.class.path"),
                Typist.class.getName(),
                folder.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(program.waitFor(120, TimeUnit.SECONDS)).as("the JVM ends").isTrue();
    } finally {
      program.destroyForcibly();
    }

    assertThat(program.exitValue()).as(Files.readString(output)).isZero();
    assertThat(output).content().doesNotContain("Exception");
    assertThat(trip).hasBinaryContent("\uFEFFfirst\r\nthen.Lisbon\r\nPorto".getBytes(UTF_8));
    assertThat(bread).hasContent("flour");
  }
}
