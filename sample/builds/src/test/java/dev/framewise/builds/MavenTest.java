package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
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
            <plugin><artifactId>maven-resources-plugin</artifactId><version>%s</version></plugin>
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

  /** Plugins come from what the outer build has fetched, which is only read. */
  private static final String SETTINGS =
      """
      <settings><mirrors>
        <mirror><id>fetched</id><mirrorOf>*</mirrorOf><url><![CDATA[%s]]></url></mirror>
      </mirrors></settings>
      """;

  @Test
  void theReadmesLinesBuildTheCounterFromTwoJarsAlone(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    project.write(
        "pom.xml",
        POM.formatted(Readme.block("xml", "framewise-processor"), resourcesPluginVersion()));
    project.write(
        "settings.xml", SETTINGS.formatted(Path.of(System.getProperty("maven.fetched")).toUri()));
    project.write("src/main/java/Counter.java", Readme.counter());
    Path repository = Artifact.installInto(project.file("repository"));

    List<String> log =
        project
            .run(
                Tools.maven(),
                "-B",
                "--lax-checksums",
                "-s",
                "settings.xml",
                "-gs",
                "settings.xml",
                "-Dmaven.repo.local=" + repository,
                "-Pstrict",
                "compile")
            .lines();

    assertThat(log)
        .noneMatch(line -> line.matches("(?i).*Downloading.*(dev/framewise|javapoet|jspecify).*"));
    String classPath = Project.path(Artifact.RUNTIME.jar(), "target/classes");
    assertThat(
            project.run(Tools.JAVA_HOME.resolve("bin/java"), "-cp", classPath, "Counter").lines())
        .isEqualTo(Readme.counterOutput());
  }

  private static String resourcesPluginVersion() throws IOException {
    return Pattern.compile("maven-resources-plugin</artifactId>\\s*<version>([^<]+)")
        .matcher(Files.readString(Artifact.CHECKOUT.resolve("pom.xml")))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
