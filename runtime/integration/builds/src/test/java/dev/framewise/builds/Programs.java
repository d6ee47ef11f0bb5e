package dev.framewise.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The sources of the processor's own tests, whose compilers all run inside one JVM. */
final class Programs {
  private static final Path RESOURCES = Artifact.CHECKOUT.resolve("processor/src/test/resources");
  private static final String RUNNER =
      """
      import java.util.*;

      class Run {
        public static void main(String[] programs) throws Exception {
          for (String program : programs) {
            List<String> trace = new ArrayList<>();
            Class.forName(program).getMethod("run", List.class).invoke(null, trace);
            trace.stream().sorted().forEach(System.out::println);
          }
        }
      }
      """;

  private Programs() {}

  /** Copies a folder to {@code src/name}, with a class {@code Run} that prints programs' traces. */
  static void copy(String name, Project project) throws IOException {
    for (Path file : new Project(RESOURCES).files(name, ".java")) {
      project.write("src/" + RESOURCES.relativize(file), Files.readString(file));
    }
    project.write("src/" + name + "/Run.java", RUNNER);
  }
}
