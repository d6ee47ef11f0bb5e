package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JlinkTest {
  @Test
  void anImageOfThreeModulesRunsTheProgram(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    Shipped.build(project);

    project
        .run(
            Tools.jdk(17).resolve("bin/jlink"),
            "--module-path",
            Project.path("app.jar", Artifact.RUNTIME.jar()),
            "--add-modules",
            "app",
            "--output",
            "image")
        .lines();

    Path java = project.file("image/bin/java");
    assertThat(project.run(java, "--list-modules").lines())
        .map(module -> module.replaceFirst("@.*", ""))
        .containsExactly("app", "dev.framewise", "java.base");
    assertThat(project.run(java, "-m", "app/" + Shipped.MAIN).lines()).isEqualTo(Shipped.OUTPUT);
  }
}
