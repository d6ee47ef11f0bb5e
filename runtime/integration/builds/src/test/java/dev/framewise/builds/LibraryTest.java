package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An application that extends a library's model and tracked class, where all is private. */
class LibraryTest {
  private static final Path RUNTIME = Artifact.RUNTIME.jar();
  private static final String ENTITY =
      """
      package library.internal;

      import dev.framewise.*;

      public abstract class Entity {
        @State private int revision;

        protected Entity() {}

        protected void touch() { revision++; }

        @OnChange("revision")
        private void revised(int before, int after) { System.out.println("revision " + after); }
      }
      """;
  private static final String DOCUMENT =
      """
      package library;

      import dev.framewise.*;

      public class Document extends library.internal.Entity {
        /* more state */
        @Published private String title = "untitled";

        public Document() {}

        public String title() { return title; }

        @OnChange("title")
        private void retitled(String before, String after) {
          System.out.println(before + " -> " + after);
          touch();
        }
      }
      """;
  private static final String PART =
      """
      package library;
      @dev.framewise.Tracked
      public class Part {
        private int weight;
        protected Part() {}
        public void grow() { weight++; }
        public int weight() { return weight; }
      }
      """;

  private static final String LETTER =
      """
      package app;

      import dev.framewise.*;

      public final class Letter extends library.Document {
        static final class Stamp extends library.Part {
          private final String country;
          private Stamp(String country) { this.country = country; }
        }

        @State private int pages;
        @State private final Stamp stamp = new Stamp("NO");

        @OnChange("stamp")
        private void stamped(Stamp before, Stamp after) {
          System.out.println(before.country + " " + before.weight() + " -> " + after.weight());
        }

        @OnChange("pages")
        private void grown(int before, int after) { System.out.println(title() + ": " + after); }

        public static void main(String[] arguments) {
          try (ManualLoop loop = FrameLoop.manual()) {
            LetterObserver observer = LetterObserver.of(loop, new Letter());
            loop.tick();
            observer.model().stamp.grow();
            observer.setPages(2);
            observer.setTitle("offer");
            loop.tick();
          }
        }
      }
      """;
  private static final List<String> OUTPUT =
      List.of("untitled -> offer", "NO 0 -> 1", "offer: 2", "revision 1");

  private final Project project;

  LibraryTest(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    project.write("src/library/library/internal/Entity.java", ENTITY);
    project.write("src/library/library/Document.java", DOCUMENT);
    project.write("src/library/library/Part.java", PART);
    project.write("src/app/app/Letter.java", LETTER);
  }

  @ParameterizedTest
  @EnumSource
  void itRunsOnTheClassPath(Compiler compiler) throws IOException {
    buildLibrary(compiler, "-cp");
    compiler.build(project, "app", "-cp", Project.path(RUNTIME, "library.jar"));

    assertThat(runOnClassPath(compiler)).isEqualTo(OUTPUT);
  }

  @ParameterizedTest
  @EnumSource
  void itRunsOnTheModulePathWithNothingOpenedAndOnlyJavaBase(Compiler compiler) throws IOException {
    project.write(
        "src/library/module-info.java",
        "module library { requires dev.framewise; exports library; }");
    project.write(
        "src/app/module-info.java", "module app { requires dev.framewise; requires library; }");
    if (compiler
        != Compiler.ECJ) { // javac warns of a superclass and an annotation that are not exported.
      project.write(
          "src/library/library/Part.java",
          PART.replace("public class", "@SuppressWarnings(\"exports\") public class"));
      project.write(
          "src/library/library/Document.java",
          DOCUMENT.replace("public class", "@SuppressWarnings(\"exports\") public class"));
    }
    buildLibrary(compiler, "--module-path");
    String modules = Project.path(RUNTIME, "library.jar", buildAppModule(compiler));

    assertThat(
            compiler
                .java(project, "-p", modules, "--limit-modules", "app", "-m", "app/app.Letter")
                .lines())
        .isEqualTo(OUTPUT);
  }

  @Test
  void theLibraryGainsStateWithoutTheApplicationBeingRebuilt() throws IOException {
    buildLibrary(Compiler.JAVAC_17, "-cp");
    Compiler.JAVAC_17.build(project, "app", "-cp", Project.path(RUNTIME, "library.jar"));
    project.write(
        "src/library/library/Document.java",
        DOCUMENT.replace(
            "/* more state */",
            """
        @State private long size;
        @OnChange(value = "size", initial = true)
        private void resized() { System.out.println("size " + size); }
        """));
    buildLibrary(Compiler.JAVAC_17, "-cp");

    assertThat(runOnClassPath(Compiler.JAVAC_17))
        .containsExactly("size 0", "untitled -> offer", "NO 0 -> 1", "offer: 2", "revision 1");
  }

  /** Builds in another way than the library is built, and returns the folder of the classes. */
  private String buildAppModule(Compiler compiler) throws IOException {
    Path processor = Artifact.PROCESSOR.jar();
    List<Object> options =
        compiler == Compiler.ECJ
            ? List.of("--module-source-path", "src", "-processorpath", processor)
            : List.of("--processor-module-path", processor);
    String modules = Project.path(RUNTIME, "library.jar");
    // Else ECJ would find the library among the sources too.
    Files.delete(project.file("src/library/module-info.java"));
    assertThat(compiler.compile(project, "app", "--module-path", modules, options).lines())
        .isEmpty();
    return compiler == Compiler.ECJ ? "app/app" : "app";
  }

  private void buildLibrary(Compiler compiler, String pathOption) throws IOException {
    compiler.build(project, "library", pathOption, RUNTIME);
    compiler.jar(project, "library");
  }

  private List<String> runOnClassPath(Compiler compiler) throws IOException {
    return compiler
        .java(project, "-cp", Project.path(RUNTIME, "library.jar", "app"), "app.Letter")
        .lines();
  }
}
