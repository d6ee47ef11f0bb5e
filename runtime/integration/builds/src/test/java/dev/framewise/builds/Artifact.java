package dev.framewise.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** What this build publishes. */
enum Artifact {
  RUNTIME("runtime/core"),
  PROCESSOR("processor"),
  SWING("runtime/swing"),
  JAVAFX("runtime/javafx"),
  JACKSON("runtime/jackson");

  static final String VERSION = System.getProperty("framewise.version");
  static final Path CHECKOUT = Path.of(System.getProperty("framewise.checkout")).normalize();

  private final String folder;

  Artifact(String folder) {
    this.folder = folder;
  }

  String id() {
    return "framewise-" + name().toLowerCase(Locale.ROOT);
  }

  Path jar() {
    return CHECKOUT.resolve(folder + "/target/" + id() + "-" + VERSION + ".jar");
  }

  Path pom() {
    return CHECKOUT.resolve(folder + "/target/published-pom.xml");
  }

  /** Makes a new local repository that holds the artifacts as installed, and nothing else. */
  static Path installInto(Path repository) throws IOException {
    for (Artifact artifact : values()) {
      Path folder =
          Files.createDirectories(
              repository.resolve("dev/framewise/" + artifact.id() + "/" + VERSION));
      Files.copy(artifact.jar(), folder.resolve(artifact.jar().getFileName()));
      Files.copy(artifact.pom(), folder.resolve(artifact.id() + "-" + VERSION + ".pom"));
    }
    return repository;
  }
}
