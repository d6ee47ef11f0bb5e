package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Finds programs. A missing one skips the test and says so, or fails it where CI=true. */
final class Tools {
  static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  private Tools() {}

  static Path jdk(int version) throws IOException {
    String variable = "JAVA" + version + "_HOME";
    String named = System.getenv(variable);
    if (named != null) {
      assertThat(isJdk(Path.of(named), version))
          .as("%s=%s is a JDK %d", variable, named, version)
          .isTrue();
      return Path.of(named);
    }
    List<Path> homes = new ArrayList<>(List.of(JAVA_HOME));
    Path installed = Path.of("/usr/lib/jvm");
    if (Files.isDirectory(installed)) {
      try (Stream<Path> folders = Files.list(installed)) {
        homes.addAll(folders.sorted().toList());
      }
    }
    for (Path home : homes) {
      if (isJdk(home, version)) {
        return home;
      }
    }
    return missing("JDK " + version + " is neither in " + variable + " nor under " + installed);
  }

  static Path onPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(folder -> Path.of(folder, script(program, ".bat")))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> missing(program + " is not on the PATH"));
  }

  static Path maven() {
    return Path.of(System.getProperty("maven.home"), "bin", script("mvn", ".cmd"));
  }

  static Path jarOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String script(String name, String windowsSuffix) {
    return File.separatorChar == '/' ? name : name + windowsSuffix;
  }

  private static boolean isJdk(Path home, int version) throws IOException {
    Path release = home.resolve("release");
    return Files.exists(home.resolve("lib/ct.sym"))
        && Files.exists(release)
        && Files.readString(release).contains("JAVA_VERSION=\"" + version);
  }

  private static Path missing(String reason) {
    if (Boolean.parseBoolean(System.getenv("CI"))) {
      return Assertions.fail(reason);
    }
    System.err.println("Skipping a test: " + reason);
    return Assumptions.abort(reason);
  }
}
