package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.ModelObserver;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratedSourceTest {
  private static final String ACCENTED =
      """
      import dev.framewise.*;
      public class Menu {
        @State private int id;
        @State private String \u00e9t\u00e9 = "a";
        @Computed int getIndex() { return id + 1; }
        java.util.List<String> trace;
        @OnChange({"index", "\u00e9t\u00e9.length"}) private void ge\u00e4ndert(Changes changes) {
          changes.forEach(change -> trace.add(change.path()));
        }
        public static void run(java.util.List<String> trace) {
          Menu menu = new Menu();
          menu.trace = trace;
          ManualLoop loop = FrameLoop.manual();
          MenuObserver observer = MenuObserver.of(loop, menu);
          observer.setId(1);
          observer.set\u00c9t\u00e9("bb");
          loop.tick();
        }
      }
      """;

  /** With {@code -Dgolden.update}, writes the files anew. */
  @Test
  void observersLookLikeTheGoldenFiles() throws IOException {
    Path golden = Path.of("src/test/resources/golden/observers");
    Map<String, String> generated =
        new Build(Compiler.JAVAC).sourcesIn("golden/models").compile().silently().generated();
    if (System.getProperty("golden.update") != null) {
      for (Map.Entry<String, String> file : generated.entrySet()) {
        Files.writeString(golden.resolve(file.getKey()), file.getValue());
      }
    }

    assertThat(generated).isEqualTo(Built.read(golden)).isNotEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theBytesAreTheSameInATurkishLocaleAndInLatin1(Compiler compiler) throws Exception {
    Built usual = new Build(compiler).source("Menu.java", ACCENTED).compile().silently();
    Locale locale = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Built turkish =
          new Build(compiler)
              .source("Menu.java", ACCENTED)
              .encoding(StandardCharsets.ISO_8859_1)
              .compile()
              .silently();

      assertThat(turkish.generated()).isEqualTo(usual.generated());
      assertThat(turkish.run("Menu")).containsExactly("index", "\u00e9t\u00e9.length");
    } finally {
      Locale.setDefault(locale);
    }
  }

  @ParameterizedTest
  @EnumSource
  @EnabledIfSystemProperty(named = "sun.jnu.encoding", matches = "UTF-8") // else no such file
  void aClassMayHaveANameThatIsNotAscii(Compiler compiler) throws Exception {
    String name = "Gr\u00f6\u00dfe\u5e45";
    Built built =
        new Build(compiler).source(name + ".java", ACCENTED.replace("Menu", name)).compile();

    assertThat(built.silently().run(name)).containsExactly("index", "\u00e9t\u00e9.length");
  }

  /** The processor refuses only {@code getClass}, so the runtime may add no name of that kind. */
  @Test
  void noInheritedMethodIsNamedLikeAnAccessor() {
    List<String> names = new ArrayList<>();
    for (Class<?> type = ModelObserver.class; type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        boolean inherited =
            Modifier.isPublic(method.getModifiers()) || Modifier.isProtected(method.getModifiers());
        String accessor =
            method.getParameterCount() == 0
                ? "(get|is)[A-Z].*|.+(Value|Binding|Events|WillSet)"
                : "set[A-Z].*";
        if (inherited && method.getName().matches(accessor)) {
          names.add(method.getName());
        }
      }
    }

    assertThat(names).containsExactly("getClass");
  }

  // ECJ refuses to generate a class that is on its class path.
  @Test
  void anObserverFromAnEarlierBuildIsWrittenAnew() throws Exception {
    Compiler compiler = Compiler.JAVAC;
    Built earlier = new Build(compiler).source("Menu.java", ACCENTED).compile();

    Built later =
        new Build(compiler)
            .library(earlier.classes())
            .source("Menu.java", ACCENTED)
            .compile()
            .silently();

    assertThat(later.generated()).isEqualTo(earlier.generated()).isNotEmpty();
  }

  @Test
  void ecjKeepsAnEarlierObserverOnlyIfItWouldBeTheSame() throws Exception {
    Built earlier = new Build(Compiler.ECJ).source("Menu.java", ACCENTED).compile().silently();
    Build again = new Build(Compiler.ECJ).library(earlier.classes()).generatedBy(earlier);

    assertThat(again.source("Menu.java", ACCENTED).compile().silently().run("Menu")).hasSize(2);
    String edited = ACCENTED.replace("@State private int id", "@Published private int id");
    again.processors(new FramewiseProcessor());
    assertThat(again.source("Menu.java", edited).compile().said())
        .singleElement()
        .satisfies(each -> assertThat(each.text()).contains("if an earlier build generated it"));
  }

  @Test
  void aShadowHoldsFortyEightMembers() throws Exception {
    assertThat(runWide(Compiler.JAVAC, 96).generated().get("WideObserver.java"))
        .contains("class WideShadow1 ", "class WideShadow2 ")
        .doesNotContain("WideShadow3");
  }

  @Test
  void handlersRunInSourceOrderWhicheverShadowHasTheirField() throws Exception {
    int fields = 50;
    StringBuilder members = new StringBuilder();
    StringBuilder writes = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < fields; i++) {
      members.append("@State int f%s;".formatted(i));
      writes.append("wide.f%s = %s;".formatted(i, i + 1));
    }
    for (int i = 0; i < 2 * fields; i++) {
      int field = fields - 1 - i % fields;
      members.append(
          "@OnChange(\"f%s\") void on%s(int after) { calls.add(\"%2$s=\" + after); }"
              .formatted(field, i));
      expected.add(i + "=" + (field + 1));
    }
    String source =
        """
        import dev.framewise.*;
        public class Wide {
          java.util.List<String> calls;
          %s
          public static void run(java.util.List<String> trace) {
            ManualLoop loop = FrameLoop.manual();
            Wide wide = WideObserver.of(loop, new Wide()).model();
            wide.calls = trace;
            %s
            loop.tick();
          }
        }
        """
            .formatted(members, writes);

    Built built = new Build(Compiler.JAVAC).source("Wide.java", source).compile();

    assertThat(built.silently().run("Wide")).isEqualTo(expected);
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void twoThousandFieldsWithHandlersWork(Compiler compiler) throws Exception {
    runWide(compiler, 2000);
  }

  /** Builds and runs a model with that many fields, and asserts that each has its own handler. */
  private static Built runWide(Compiler compiler, int fields) throws Exception {
    StringBuilder source = new StringBuilder("import dev.framewise.*;\npublic class Wide {\n");
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < fields; i++) {
      String modifier = i % 2 == 0 ? "private" : "";
      source.append(
          "@Published # int f$; @OnChange(\"f$\") # void on$(int after) { trace.add(\"$=\" + after); }\n"
              .replace("#", modifier)
              .replace("$", String.valueOf(i)));
      expected.add(i + "=" + (i == fields - 2 ? 7 : 1));
    }
    source.append("java.util.List<String> trace;\nvoid bump() {");
    IntStream.range(0, fields).forEach(i -> source.append("f").append(i).append("++;"));
    source.append(
        """
        }
        public static void run(java.util.List<String> trace) {
          Wide wide = new Wide();
          wide.trace = trace;
          ManualLoop loop = FrameLoop.manual();
          WideObserver observer = WideObserver.of(loop, wide);
          wide.bump();
          observer.setF$(7);
          loop.tick();
        }}
        """
            .replace("$", String.valueOf(fields - 2)));

    Built built = new Build(compiler).source("Wide.java", source.toString()).compile();

    assertThat(built.silently().run("Wide")).isEqualTo(expected);
    return built;
  }

  @Test
  void theShapeSaysWhichFieldsAreLeftOutOfSnapshotsOrHaveYetToChoose() throws IOException {
    String source =
        """
        import dev.framewise.*;
        class Doc {
          static class Box { public int x; }
          @Observed Doc silent;
          @Observed(undoable = true) Doc part;
          @Observed(undoable = false) Doc shared;
          @Observed LiveValue<String> title;
          @Child Doc child;
          @Child(undoable = false) Doc popup;
          @State Box entered;
          @State(undoable = false) Box decided;
          @State String text;
          @Render({"entered.x", "decided.x", "text.length"}) void render() {}
        }
        """;
    Built built = new Build(Compiler.JAVAC).source("Doc.java", source).compile().silently();
    assertThat(built.generated().get("DocObserver.java").lines())
        .filteredOn(line -> line.matches(".*(notUndoable|undoUndecided).*"))
        .map(line -> line.replaceAll(".*\"(\\w+)\".*(notUndoable|undoUndecided).*", "$1 $2"))
        .containsExactly(
            "silent undoUndecided",
            "shared notUndoable",
            "popup notUndoable",
            "entered undoUndecided",
            "decided notUndoable");
  }
}
