package dev.framewise.tests.loop;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A class's {@code main} in a JVM of its own, under a cap on heap and time. */
public final class Fork implements AutoCloseable {
  private final Process process;
  private final Path output;

  private Fork(Process process, Path output) {
    this.process = process;
    this.output = output;
  }

  public static Fork start(int heapMegabytes, Class<?> main, String... arguments) {
    return start(heapMegabytes, "-XX:+ExitOnOutOfMemoryError", main, arguments);
  }

  /** For a program that runs out of memory on purpose. */
  public static Fork startToExhaust(int heapMegabytes, Class<?> main) {
    return start(heapMegabytes, "-XX:-ExitOnOutOfMemoryError", main);
  }

  private static Fork start(
      int heapMegabytes, String whenFull, Class<?> main, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Xmx" + heapMegabytes + "m");
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.add("-XX:MarkSweepDeadRatio=0"); // Or a full collection may leave garbage, like a leak.
    command.addAll(List.of(whenFull, "-XX:+EnableDynamicAgentLoading"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    try {
      Path output = Files.createTempFile("framewise-fork", ".txt");
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      return new Fork(builder.redirectOutput(output.toFile()).start(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sends SIGTERM, once the program has printed a text. */
  public void terminateAfter(String text) {
    Waits.until(() -> printed().contains(text) || !process.isAlive());
    process.destroy();
  }

  private String printed() {
    try {
      return Files.readString(output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What the program printed, once it has ended in time and with this status. */
  public String finish(int status, Duration limit) {
    try {
      boolean ended = process.waitFor(limit.toSeconds(), SECONDS);
      String printed = printed();
      assertThat(ended).as("ended within %s, having printed:%n%s", limit, printed).isTrue();
      assertThat(process.exitValue()).as("status, having printed:%n%s", printed).isEqualTo(status);
      return printed;
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    } finally {
      close();
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    output.toFile().delete();
  }
}
