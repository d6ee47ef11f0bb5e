package dev.framewise.tour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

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
    List<Example> examples = Example.in(Files.readString(page).replace("\r\n", "\n"));
    if (examples.isEmpty()) {
      return;
    }
    compile(name, examples);
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      for (Example example : examples) {
        String where = name + ":" + example.line();
        for (String type : example.types()) {
          for (Method method : loader.loadClass(type).getDeclaredMethods()) {
            if (method.getName().equals("main")) {
              String printed = run(method, where);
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

  private static String run(Method main, String where) {
    main.setAccessible(true);
    return assertTimeoutPreemptively(
        TIMEOUT, () -> Printed.by(args -> main.invoke(null, (Object) args)), where);
  }
}
