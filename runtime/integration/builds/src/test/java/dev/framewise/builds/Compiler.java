package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A compiler as a process, at its strictest, and the JVM that runs what it makes. */
enum Compiler {
  JAVAC_17,
  JAVAC_25,
  ECJ;

  /**
   * Compiles {@code src/name} into {@code name} in silence, with only the processor's jar as the
   * processor path.
   */
  void build(Project project, String name, Object... options) throws IOException {
    List<Object> all = new ArrayList<>(List.of(options));
    // Last, because ECJ ignores a processor path that comes before the class path.
    all.addAll(List.of("-processorpath", Artifact.PROCESSOR.jar()));
    if (this == ECJ && Files.exists(project.file("src/" + name + "/module-info.java"))) {
      // Without a module source path, ECJ puts any processor's output outside the module.
      assertThat(compile(project, name, all, "-proc:only").lines()).isEmpty();
      all = List.of(List.of(options), "-proc:none", project.files("generated/" + name, ".java"));
    }
    assertThat(compile(project, name, all).lines()).isEmpty();
  }

  /** Compiles {@code src/name} into {@code name}, with no processor unless an option gives one. */
  Project.Result compile(Project project, String name, Object... options) throws IOException {
    Files.createDirectories(project.file(name));
    Path generated = Files.createDirectories(project.file("generated/" + name));
    return project.run(
        command(),
        List.of(options),
        "-d",
        name,
        "-s",
        generated,
        project.files("src/" + name, ".java"));
  }

  /** Packs the folder {@code name} into {@code name.jar}. */
  void jar(Project project, String name) throws IOException {
    project.run(jdk().resolve("bin/jar"), "-cf", name + ".jar", "-C", name, ".").lines();
  }

  Project.Result java(Project project, Object... arguments) throws IOException {
    return project.run(jdk().resolve("bin/java"), Project.QUICK_JVM, List.of(arguments));
  }

  private List<Object> command() throws IOException {
    if (this != ECJ) {
      return List.of(jdk().resolve("bin/javac"), "-J" + Project.QUICK_JVM, "-Xlint:all", "-Werror");
    }
    return List.of(jdk().resolve("bin/java"), Project.QUICK_JVM, ecjArguments());
  }

  /** Returns what makes a JVM run ECJ. */
  static List<Object> ecjArguments() {
    // ECJ can't know that generated code calls private handlers, and would call them unused.
    return List.of(
        "-jar",
        Tools.jarOf(org.eclipse.jdt.internal.compiler.batch.Main.class),
        "-17",
        "-failOnWarning",
        "-warn:-unusedPrivate");
  }

  private Path jdk() throws IOException {
    return switch (this) {
      case JAVAC_17 -> Tools.jdk(17);
      case JAVAC_25 -> Tools.jdk(25);
      case ECJ -> Tools.JAVA_HOME;
    };
  }
}
