package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's folder, outside the checkout, and the commands that are run in it. */
record Project(Path folder) {
  /** These JVMs live for seconds, so the optimising compiler would only take cores from them. */
  static final String QUICK_JVM = "-XX:TieredStopAtLevel=1";

  record Result(int status, String output) {
    /** The output of a command that must have succeeded. */
    List<String> lines() {
      assertThat(status).as(output).isZero();
      return output.lines().toList();
    }

    /** The output of a command that must have failed. */
    String failure() {
      assertThat(status).as(output).isNotZero();
      return output;
    }
  }

  static String path(Object... entries) {
    return Stream.of(entries).map(Object::toString).collect(Collectors.joining(File.pathSeparator));
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), text);
  }

  /** The files under a folder whose names end so, in order. */
  List<Path> files(String under, String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(file(under))) {
      return files.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }

  /** Runs a program with the tests' own JDK as its default. An argument may be a list of them. */
  Result run(Object... command) throws IOException {
    List<String> words = words(List.of(command)).toList();
    Path log = Files.createTempFile(folder, "output", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeAll(
            List.of(
                "JAVA_TOOL_OPTIONS",
                "JDK_JAVA_OPTIONS",
                "_JAVA_OPTIONS",
                "CLASSPATH",
                "MAVEN_ARGS",
                "MAVEN_CONFIG",
                "MAVEN_BASEDIR",
                "MAVEN_PROJECTBASEDIR"));
    environment.put("JAVA_HOME", Tools.JAVA_HOME.toString());
    environment.put("PATH", path(Tools.JAVA_HOME.resolve("bin"), System.getenv("PATH")));
    environment.put("MAVEN_OPTS", QUICK_JVM);
    environment.put("GRADLE_OPTS", QUICK_JVM);
    Process process = builder.start();
    try {
      return new Result(
          process.onExit().orTimeout(10, TimeUnit.MINUTES).join().exitValue(),
          Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }

  private static Stream<String> words(Object argument) {
    return argument instanceof List<?> list
        ? list.stream().flatMap(Project::words)
        : Stream.of(argument.toString());
  }
}
