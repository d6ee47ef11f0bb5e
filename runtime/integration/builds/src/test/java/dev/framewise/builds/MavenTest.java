package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenTest {
  /** The README's lines, and a profile that adds strictness and pins a plugin that is at hand. */
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>counter</artifactId>
        <version>1</version>
        <properties><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
        %s
        <profiles><profile>
          <id>strict</id>
          <build><plugins>
            %s
            <plugin>
              <artifactId>maven-compiler-plugin</artifactId>
              <configuration>
                <compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs>
              </configuration>
            </plugin>
          </plugins></build>
        </profile></profiles>
      </project>
      """;

  @Test
  void theReadmesLinesBuildTheCounterFromTwoJarsAlone(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    project.write(
        "pom.xml",
        POM.formatted(Readme.block("xml", "framewise-processor"), Maven.pinned("resources")));
    project.write("src/main/java/Counter.java", Readme.counter());

    List<String> log = Maven.build(project, "-Pstrict", "compile");

    assertThat(log)
        .noneMatch(line -> line.matches("(?i).*Downloading.*(dev/framewise|javapoet|jspecify).*"));
    String classPath = Project.path(Artifact.RUNTIME.jar(), "target/classes");
    assertThat(
            project.run(Tools.JAVA_HOME.resolve("bin/java"), "-cp", classPath, "Counter").lines())
        .isEqualTo(Readme.counterOutput());
  }
}
