package dev.framewise.jackson.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.jackson.JsonFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import tools.jackson.databind.JsonNode;

@Timeout(120)
class ExitTest extends OnDisk {
  static final int ENTRIES = 20_000;
  Process program;

  static class Program {
    public static void main(String[] args) {
      FrameLoop loop = FrameLoop.start();
      Settings settings = new Settings();
      SettingsObserver observer = SettingsObserver.of(loop, settings);
      JsonFile file = JsonFile.keep(observer, Path.of(args[1]));
      loop.execute(
          () -> {
            settings.theme = "last";
            switch (args[0]) {
              case "exit" -> exitWithAnEditUntold(observer);
              case "wait" -> System.out.println("edited");
              default -> saveForEver(observer, file, Path.of(args[1]));
            }
          });
    }

    private static void exitWithAnEditUntold(SettingsObserver observer) {
      observer.diffs().listen(System.out::println);
      observer.model().theme = "very last";
      System.exit(0);
    }

    private static void saveForEver(SettingsObserver observer, JsonFile first, Path path) {
      Settings settings = observer.model();
      for (JsonFile file = first; ; file = JsonFile.keep(observer, path)) {
        settings.fontSize++;
        settings.recent.clear();
        settings.recent.addAll(Collections.nCopies(ENTRIES, "save " + settings.fontSize));
        file.close();
        System.out.println("saved");
      }
    }
  }

  @AfterEach
  void endProgram() {
    program.destroyForcibly();
  }

  private void start(String mode) throws IOException {
    program =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--class-path",
                System.getProperty("java.class.path"),
                Program.class.getName(),
                mode,
                file.toString())
            .redirectErrorStream(true)
            .start();
  }

  @Test
  void anExitInTheMiddleOfAFrameSavesAndTellsTheEditBeforeIt() throws Exception {
    start("exit");

    assertThat(program.waitFor()).isZero();
    assertThat(program.inputReader().lines()).containsExactly("theme: last -> very last");
    assertThat(saved().get("theme").asString()).isEqualTo("very last");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
  void sigtermSavesTheLastEdit() throws Exception {
    start("wait");
    assertThat(program.inputReader().readLine()).isEqualTo("edited");
    program.toHandle().destroy();

    assertThat(program.waitFor()).isEqualTo(128 + 15);
    assertThat(saved().get("theme").asString()).isEqualTo("last");
  }

  /** What a reader sees at any moment is what a kill at that moment would leave. */
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A reader holds up the saves there")
  void theFileIsWholeAtEveryMomentAndAfterAKillInASave() throws Exception {
    start("save");
    assertThat(program.inputReader().readLine()).isEqualTo("saved");
    Set<Integer> versions = new HashSet<>();
    while (versions.size() < 5 && program.isAlive()) {
      versions.add(wholeVersion());
    }
    while (folder.toFile().list().length == 1 && program.isAlive()) {
      Thread.onSpinWait(); // Until a draft shows that a save is under way.
    }
    assertThat(program.isAlive()).isTrue();
    assertThat(program.destroyForcibly().waitFor(1, TimeUnit.MINUTES)).isTrue();

    assertThat(wholeVersion()).isGreaterThanOrEqualTo(Collections.max(versions));
  }

  private int wholeVersion() {
    JsonNode json = saved();
    int version = json.get("fontSize").asInt();
    assertThat(json.get("recent").size()).isEqualTo(ENTRIES);
    assertThat(json.get("recent").get(ENTRIES - 1).asString()).isEqualTo("save " + version);
    return version;
  }
}
