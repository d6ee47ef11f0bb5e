package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LombokTest {
  /** Under ECJ, Lombok is an agent and no processor, so there is no order to vary. */
  @Test
  void underEcjItsAccessorsAreSeen(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    Programs.copy("lombok", project);
    Files.createDirectory(project.file("out"));
    Path agent = Tools.jarOf(lombok.Setter.class);

    Project.Result compiled =
        Compiler.ECJ.java(
            project,
            "-javaagent:" + agent + "=ECJ",
            Compiler.ecjArguments(),
            List.of("-cp", Project.path(Artifact.RUNTIME.jar(), agent)),
            List.of("-processorpath", Artifact.PROCESSOR.jar(), "-d", "out", "-s", "out"),
            project.files("src/lombok", ".java"));

    assertThat(compiled.lines()).isEmpty();
    String classPath = Project.path(Artifact.RUNTIME.jar(), "out");
    assertThat(Compiler.ECJ.java(project, "-cp", classPath, "Run", "app.Main").lines())
        .containsExactly("city Oslo", "null refused");
  }
}
