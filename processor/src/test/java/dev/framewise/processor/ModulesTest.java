package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.State;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A module whose library has public types that it can't see. */
class ModulesTest {
  private static final String RUNTIME = Build.jarOf(State.class).toString();
  private static final String BASE =
      """
      package library;
      import dev.framewise.*;
      @SuppressWarnings({"exports", "framewise"})
      public class Base {
        @Published private String title;
        @Published private java.sql.Date unread;
        @Published private library.internal.Key concealed;
        protected Base() {}
        public library.internal.Key key() { return concealed; }
      }
      """;

  private static Path library;

  @BeforeAll
  static void compileTheLibrary() throws IOException {
    library =
        new Build(Compiler.JAVAC)
            .source(
                "module-info.java",
                "module library { requires dev.framewise; requires java.sql; exports library; }")
            .source("library/Base.java", BASE)
            .source("library/internal/Key.java", "package library.internal; public record Key() {}")
            .options("--module-path", RUNTIME)
            .compile()
            .silently()
            .classes();
  }

  private static Build app(String members) {
    return new Build(Compiler.JAVAC)
        .source("module-info.java", "module app { requires dev.framewise; requires library; }")
        .source(
            "app/Sub.java",
            "package app; import dev.framewise.*; class Sub extends library.Base {" + members + "}")
        .options("--module-path", RUNTIME + File.pathSeparator + library);
  }

  @Test
  void anInheritedMemberOfSuchATypeGetsNoAccessors() throws IOException {
    assertThat(app("@Render void render() {}").compile().silently().generated())
        .extractingByKey("app/SubObserver.java")
        .asString()
        .contains("getTitle")
        .doesNotContain("getUnread", "getConcealed");
  }

  @Test
  void aPathToSuchATypeIsRefused() throws IOException {
    assertThat(app("@OnChange(value = \"key\", passive = true) void changed() {}").compile().said())
        .map(Said::text)
        .containsExactly(
            "'key' needs the type 'Key', which generated code can't name because it is hidden from"
                + " this module; make that type visible to it, by 'exports' and 'requires'");
  }

  @Test
  void modulesThatAreCompiledTogetherMayEachHaveThePackage() throws IOException {
    Build build = new Build(Compiler.JAVAC).severalModules().options("--module-path", RUNTIME);
    for (String module : List.of("left", "right")) {
      build
          .source(module + "/module-info.java", "module " + module + " { requires dev.framewise; }")
          .source(
              module + "/parts/Part.java",
              "package parts; class Part { @dev.framewise.State int x; PartObserver self; }");
    }

    Built built = build.compile();

    assertThat(built.succeeded()).as(built.all().toString()).isTrue();
    assertThat(built.generated())
        .containsOnlyKeys("left/parts/PartObserver.java", "right/parts/PartObserver.java");
  }

  @Test
  void aModelInAModuleWaitsForAnotherPackagesObserver() throws IOException {
    Built built =
        app("@State later.PartObserver part;")
            .source(
                "later/Part.java",
                "package later; public class Part { @dev.framewise.State int x; }")
            .compile();

    assertThat(built.silently().generated().get("app/SubObserver.java")).contains("getPart");
  }
}
