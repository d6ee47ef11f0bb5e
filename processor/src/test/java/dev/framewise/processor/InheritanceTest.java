package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A base class with private state, in another package, compiled with its subclass or before. */
class InheritanceTest {
  private static final List<String> TRACE =
      List.of(
          "sub sets title b",
          "base sees secret 1",
          "base sees its own hidden 5",
          "sub sees secret 1",
          "sub sees its own hidden y",
          "sub sees title a -> b",
          "sub sees item length 3",
          "sub sees size 11",
          "sub runs once",
          "sub reads protected 1",
          "b 11 abc y");

  @ParameterizedTest
  @EnumSource
  void aSubclassIsTheSameWhetherItsBaseIsSourceOrAJar(Compiler compiler, @TempDir Path folder)
      throws Exception {
    Built together =
        new Build(compiler)
            .sourcesIn("inheritance/library")
            .sourcesIn("inheritance/app")
            .compile()
            .silently();
    Path jar =
        jar(new Build(compiler).sourcesIn("inheritance/library").compile().silently(), folder);
    Built apart =
        new Build(compiler).library(jar).sourcesIn("inheritance/app").compile().silently();

    assertThat(together.run("app.Main")).isEqualTo(TRACE);
    assertThat(apart.run("app.Main")).isEqualTo(TRACE);
    assertThat(together.generated()).containsAllEntriesOf(apart.generated());
  }

  @Test
  void aSubclassNeedsNoRebuildWhenItsBaseGainsPrivateState() throws Exception {
    Built before = new Build(Compiler.JAVAC).sourcesIn("inheritance/library").compile();
    Built app =
        new Build(Compiler.JAVAC)
            .library(before.classes())
            .sourcesIn("inheritance/app")
            .compile()
            .silently();
    String grown =
        Files.readString(Path.of("src/test/resources/inheritance/library/library/Base.java"))
            .replace(
                "  @State private int secret;",
                "  @State private long added;\n  @State private int secret;");
    Built after =
        new Build(Compiler.JAVAC)
            .source("library/Base.java", grown)
            .library(app.classes())
            .compile()
            .silently();

    assertThat(after.generated().get("library/BaseObserver.java")).contains("getAdded");
    assertThat(after.run("app.Main")).isEqualTo(TRACE);
  }

  private static Path jar(Built built, Path folder) {
    Path jar = folder.resolve("library.jar");
    String[] arguments = {"cf", jar.toString(), "-C", built.classes().toString(), "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
    return jar;
  }

  @ParameterizedTest
  @EnumSource
  void aSubclassesObserverHasOnlyWhatItMaySeeAndName(Compiler compiler) throws Exception {
    String base =
        """
      package library;
      import dev.framewise.*;
      @ObserverOptions(sweep = false)
      public class Base {
        record Local() {}
        @State int own;
        @Published Local local;
        @Published(readOnly = true) int locked;
        @Published final int fixed = 1;
        @Published int kept;
        @Published int overridden;
        @State public String open;
        @Observed Base other;
        @Computed public String label() { return ""; }
        public void setKept(int value) { kept = value; }
        public void setOverridden(int value) { overridden = value; }
      }
      """;
    String sub =
        """
      package app;
      public class Sub extends library.Base {
        @dev.framewise.Render({"open.length", "label.length"}) void render() {}
        @Override public void setOverridden(int value) {}
        static void setLocked(int value) {}
      }
      """;

    Built built =
        new Build(compiler).source("library/Base.java", base).source("app/Sub.java", sub).compile();

    assertThat(built.silently().generated().get("app/SubObserver.java"))
        .contains("getLocked(", "getFixed(", "setKept(", "setOverridden(", "setOpen(")
        .as("a field is read directly, and a computed value from its snapshot")
        .contains("= model.open;", "cell.inherited(\"label\")")
        .as("what it can't see or name")
        .doesNotContain("getOwn", "getLocal", "setLocked", "setFixed", "getOther")
        .as("what the base's observer declares")
        .doesNotContain(".setter(", ".options(");
  }
}
