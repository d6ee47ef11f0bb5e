package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's counter, with the processor in the right place and in the usual wrong ones. */
class ProcessorPathTest {
  private static final Path RUNTIME = Artifact.RUNTIME.jar();
  private static final Path PROCESSOR = Artifact.PROCESSOR.jar();

  private final Project project;

  ProcessorPathTest(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    project.write("src/counter/Counter.java", Readme.counter());
  }

  @Test
  void theReadmesJavacLinesWork() throws IOException {
    project.write("Counter.java", Readme.counter());
    Files.copy(RUNTIME, project.folder().resolve(RUNTIME.getFileName()));
    Files.copy(PROCESSOR, project.folder().resolve(PROCESSOR.getFileName()));

    assertThat(project.run(Tools.onPath("sh"), "-ec", Readme.block("sh", "javac ")).lines())
        .isEqualTo(Readme.counterOutput());
  }

  @Test
  void oldJavaPoetsAheadOfTheProcessorDoNoHarm() throws IOException {
    String processors =
        Project.path(
            Tools.jarOf(com.palantir.javapoet.JavaFile.class),
            Tools.jarOf(com.squareup.javapoet.JavaFile.class),
            PROCESSOR);
    assertThat(processors).contains("javapoet-0.9.0.jar");

    assertThat(
            Compiler.JAVAC_17
                .compile(project, "counter", "-cp", RUNTIME, "-processorpath", processors)
                .lines())
        .isEmpty();
    assertCounterRuns(Compiler.JAVAC_17);
  }

  @Test
  void onTheClassPathJavac25NeedsProcFull() throws IOException {
    String classPath = Project.path(RUNTIME, PROCESSOR);
    assertThat(Compiler.JAVAC_25.compile(project, "counter", "-cp", classPath).failure())
        .contains("CounterObserver");

    assertThat(
            Compiler.JAVAC_25.compile(project, "counter", "-cp", classPath, "-proc:full").lines())
        .isEmpty();
    assertCounterRuns(Compiler.JAVAC_25);
  }

  /** The processor is switched off, or ignored because it is only on the class path. */
  @ParameterizedTest
  @CsvSource({"JAVAC_17, -proc:none", "JAVAC_25, -g"})
  void aModelThatTheProcessorMissedIsRefusedWithTheRemedy(Compiler compiler, String option)
      throws IOException {
    compiler.build(project, "counter", "-cp", RUNTIME);
    project.write(
        "src/missed/Missed.java",
        """
        import dev.framewise.*;

        class Missed extends Counter {
          @State int extra;

          public static void main(String[] arguments) {
            CounterObserver.of(FrameLoop.manual(), new Missed());
          }
        }
        """);
    assertThat(
            compiler
                .compile(
                    project, "missed", option, "-cp", Project.path(RUNTIME, PROCESSOR, "counter"))
                .lines())
        .isEmpty();

    assertThat(
            compiler
                .java(project, "-cp", Project.path(RUNTIME, "counter", "missed"), "Missed")
                .failure())
        .contains("Missed has Framewise annotations", "processor path");
  }

  private void assertCounterRuns(Compiler compiler) throws IOException {
    assertThat(compiler.java(project, "-cp", Project.path(RUNTIME, "counter"), "Counter").lines())
        .isEqualTo(Readme.counterOutput());
  }
}
