package dev.framewise.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Maven as a process, with a local repository of its own that begins with only our artifacts. */
final class Maven {
  /** Plugins come from what the outer build has fetched, which is only read. */
  private static final String SETTINGS =
      """
      <settings><mirrors>
        <mirror><id>fetched</id><mirrorOf>*</mirrorOf><url><![CDATA[%s]]></url></mirror>
      </mirrors></settings>
      """;

  private Maven() {}

  /** Returns the log of a build that must succeed. */
  static List<String> build(Project project, String... arguments) throws IOException {
    project.write(
        "settings.xml", SETTINGS.formatted(Path.of(System.getProperty("maven.fetched")).toUri()));
    return project
        .run(
            Tools.maven(),
            List.of("-B", "--lax-checksums", "-s", "settings.xml", "-gs", "settings.xml"),
            "-Dmaven.repo.local=" + Artifact.installInto(project.file("repository")),
            List.of(arguments))
        .lines();
  }

  /** The element that pins a plugin to the version that the outer build has fetched. */
  static String pinned(String plugin) throws IOException {
    return Pattern.compile("<artifactId>maven-" + plugin + "-plugin</artifactId>\\s*<version>.*")
        .matcher(Files.readString(Artifact.CHECKOUT.resolve("pom.xml")))
        .results()
        .map(match -> "<plugin>" + match.group() + "</plugin>")
        .findFirst()
        .orElseThrow();
  }
}
