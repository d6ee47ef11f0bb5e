package dev.framewise.tour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles the examples of each page together, runs those with a {@code main}, and compares what
 * they print with the page. {@code -Dpage=frames} checks one page.
 */
class ManualTest {
  private static final Path ROOT = Path.of("../..");
  private static final Duration TIMEOUT = Duration.ofMinutes(1);
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Pattern FXML =
      Pattern.compile("```xml\n(<!-- (\\w+\\.fxml) -->\n.*?)```", Pattern.DOTALL);

  @TempDir Path folder;

  static List<String> pages() throws IOException {
    List<String> pages = new ArrayList<>(List.of("README.md"));
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      files.map(file -> "docs/" + file.getFileName()).sorted().forEach(pages::add);
    }
    // Its examples are mistakes, which the processor's tests check.
    pages.remove("docs/messages.md");
    pages.removeIf(page -> !page.endsWith(System.getProperty("page", "") + ".md"));
    return pages;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void examplesCompileSilentlyAndPrintWhatThePageSays(String page) throws Exception {
    check(ROOT.resolve(page));
  }

  @Test
  void aPageThatPromisesOtherOutputFails() throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("wrong.md"),
            """
        ```java
        class Hello {
          public static void main(String[] args) { System.out.println("hello"); }
        }
        ```

        ```text
        goodbye
        ```
        """);

    assertThatThrownBy(() -> check(page)).hasMessageContainingAll("wrong.md:2", "hello", "goodbye");
  }

  @Test
  void aPageWhoseExampleDrawsAWarningFails() throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("raw.md"), "```java\nclass Raw {\n  java.util.List list;\n}\n```\n");

    assertThatThrownBy(() -> check(page)).hasMessageContainingAll("Raw.java:3", "raw type");
  }

  private void check(Path page) throws Exception {
    String name = page.getFileName().toString();
    String text = Files.readString(page).replace("\r\n", "\n");
    List<Example> examples = Example.in(text);
    if (examples.isEmpty()) {
      return;
    }
    compile(name, examples);
    for (MatchResult layout : FXML.matcher(text).results().toList()) {
      Files.writeString(folder.resolve(layout.group(2)), layout.group(1));
    }
    // Last, since without a display they end the page's test.
    examples = examples.stream().sorted(comparing(Example::usesJavaFx)).toList();
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      for (Example example : examples) {
        String where = name + ":" + example.line();
        for (String type : example.types()) {
          for (Method method : loader.loadClass(type).getDeclaredMethods()) {
            if (method.getName().equals("main")) {
              String printed =
                  example.usesJavaFx() ? runWithJavaFx(type, where) : run(method, where);
              if (example.output() != null) {
                assertThat(printed).as(where).isEqualTo(example.output());
              }
            }
          }
        }
      }
    }
  }

  private void compile(String page, List<Example> examples) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Example example : examples) {
      assertThat(example.types()).as("types declared at %s:%d", page, example.line()).isNotEmpty();
      Path source = folder.resolve(example.types().get(0) + ".java");
      assertThat(source)
          .as("a second class of this name at %s:%d", page, example.line())
          .doesNotExist();
      // Padded, so that the line of an error is the line of the page.
      sources.add(Files.writeString(source, "\n".repeat(example.line() - 1) + example.code()));
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<String> options =
        List.of(
            "-Xlint:all,-auxiliaryclass,-path",
            "-processor",
            "dev.framewise.processor.FramewiseProcessor",
            "-cp",
            CLASS_PATH,
            "-d",
            folder.toString());
    try (StandardJavaFileManager files = javac.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
      javac
          .getTask(null, files, found, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    assertThat(found.getDiagnostics())
        .as(page)
        .filteredOn(d -> !isUnclaimedForeignAnnotation(d))
        .isEmpty();
  }

  /** javac remarks on annotations such as JUnit's whenever any processor runs. */
  private static boolean isUnclaimedForeignAnnotation(Diagnostic<?> diagnostic) {
    return diagnostic.getCode().equals("compiler.warn.proc.annotations.without.processors")
        && !diagnostic.getMessage(Locale.ROOT).contains("dev.framewise");
  }

  /** JavaFX starts only once in a JVM, so each such program gets its own. */
  private String runWithJavaFx(String type, String where) throws Exception {
    assumeTrue(
        !GraphicsEnvironment.isHeadless() || "true".equals(System.getenv("CI")),
        where + " needs a display; .ci/with-display gives it one");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    ProcessBuilder command = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", type);
    command.environment().put("CLASSPATH", folder + File.pathSeparator + CLASS_PATH);
    Process program = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      boolean ended = program.waitFor(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
      String errors = Files.readString(err);
      assertThat(ended && program.exitValue() == 0).as("%s ends well: %s", where, errors).isTrue();
      assertThat(errors).as(where).doesNotContain("Exception");
      return Files.readString(out).replace("\r\n", "\n");
    } finally {
      program.destroyForcibly();
    }
  }

  private static String run(Method main, String where) {
    main.setAccessible(true);
    return assertTimeoutPreemptively(
        TIMEOUT, () -> Printed.by(args -> main.invoke(null, (Object) args)), where);
  }
}
