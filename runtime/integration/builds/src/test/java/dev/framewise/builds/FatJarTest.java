package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FatJarTest {
  /** The README's lines, and a profile that packs them. */
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>app</artifactId>
        <version>1</version>
        %s
        <profiles><profile>
          <id>fat</id>
          <build>
            <pluginManagement><plugins>%s</plugins></pluginManagement>
            <plugins><plugin>
              <artifactId>maven-shade-plugin</artifactId>
              <executions><execution><goals><goal>shade</goal></goals></execution></executions>
              <configuration>
                <minimizeJar>true</minimizeJar>
                <relocations><relocation>
                  <pattern>dev.framewise</pattern>
                  <shadedPattern>app.shaded.framewise</shadedPattern>
                </relocation></relocations>
              </configuration>
            </plugin></plugins>
          </build>
        </profile></profiles>
      </project>
      """;

  @Test
  void aMinimisedJarWithTheRuntimeRelocatedRunsTheProgram(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    String versions =
        Maven.pinned("resources")
            + Maven.pinned("surefire")
            + Maven.pinned("jar")
            + Maven.pinned("shade");
    project.write("pom.xml", POM.formatted(Readme.block("xml", "framewise-processor"), versions));
    Shipped.copy(project, "src/main/java");
    Files.delete(project.file("src/main/java/module-info.java"));

    Maven.build(project, "-Pfat", "-DskipTests", "package");

    Path java = Tools.JAVA_HOME.resolve("bin/java");
    assertThat(project.run(java, "-cp", "target/app-1.jar", Shipped.MAIN).lines())
        .isEqualTo(Shipped.OUTPUT);
  }
}
