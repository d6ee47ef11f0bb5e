package dev.framewise.testsupport;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs a program in a JVM of its own, for what can happen only once in one. */
public final class ChildJvm {
  /** The line by which a program asks to be sent SIGTERM. */
  public static final String TERMINATE_ME = "terminate me";

  private ChildJvm() {}

  /** Returns the lines that it printed, once it has ended by itself and without an error. */
  public static List<String> run(Class<?> program, String argument, Map<String, String> environment)
      throws Exception {
    Path output = Files.createTempFile("output", ".txt");
    Path errors = Files.createTempFile("errors", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName(),
                argument)
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      boolean terminated = false;
      for (int i = 0; i < 1800 && !process.waitFor(50, MILLISECONDS); i++) {
        if (!terminated && Files.readString(output).contains(TERMINATE_ME)) {
          terminated = process.toHandle().destroy();
        }
      }
      boolean ended = !process.isAlive();
      String printed = Files.readString(output) + Files.readString(errors);
      assertThat(ended).as("ended by itself, after printing:%n%s", printed).isTrue();
      assertThat(process.exitValue())
          .as("exit code, after printing:%n%s", printed)
          .isEqualTo(terminated ? 143 : 0);
      // At an exit, JavaFX may itself trip over the renderer that its shutdown hook has stopped.
      assertThat(printed)
          .doesNotContain("\tat java.desktop", "Framewise:", "without closing a loop")
          .doesNotContainPattern("\tat dev\\.framewise\\.(?!tests\\.)");
      return Files.readAllLines(output);
    } finally {
      process.destroyForcibly().waitFor();
      Files.delete(output);
      Files.delete(errors);
    }
  }
}
