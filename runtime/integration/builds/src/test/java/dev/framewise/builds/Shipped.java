package dev.framewise.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The program that each way of packaging must leave working. It has all that is found by name. */
final class Shipped {
  static final String MAIN = "app.Main";
  static final List<String> OUTPUT =
      List.of(
          "a rush order",
          "banner",
          "total 1 -> 2 EUR",
          "[0].quantity",
          "total 2 -> 1 EUR",
          "[0].quantity",
          "total 1 -> 2 EUR",
          "[1]",
          "tags [] -> [fragile]",
          "shipped",
          "3 hits");

  private static final Path SOURCES = Path.of("src/test/resources/shipped").toAbsolutePath();

  private Shipped() {}

  static void copy(Project project, String folder) throws IOException {
    for (Path file : new Project(SOURCES).files("", ".java")) {
      project.write(folder + "/" + SOURCES.relativize(file), Files.readString(file));
    }
  }

  /** Builds the module {@code app} into {@code app.jar}. */
  static void build(Project project) throws IOException {
    copy(project, "src/app");
    Compiler.JAVAC_17.build(project, "app", "--module-path", Artifact.RUNTIME.jar());
    Compiler.JAVAC_17.jar(project, "app");
  }
}
