package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.framewise.processor.diagnostic.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes beyond the one example that the manual has of each message. */
class MistakesTest {
  private static final Pattern EXPECTED = Pattern.compile("// ([A-Z_ ]+)$");

  /** In those sources, a comment names the messages of its line, and other lines are legal. */
  @ParameterizedTest
  @EnumSource
  void allMistakesOfAllClassesAreReportedInOneRun(Compiler compiler) throws IOException {
    List<String> expected = new ArrayList<>();
    Built.read(Path.of("src/test/resources/mistakes"))
        .forEach(
            (file, text) -> {
              List<String> lines = text.lines().toList();
              for (int i = 0; i < lines.size(); i++) {
                Matcher comment = EXPECTED.matcher(lines.get(i));
                for (String name :
                    comment.find() ? comment.group(1).split(" ", -1) : new String[0]) {
                  expected.add("src/" + file + ":" + (i + 1) + " " + name);
                }
              }
            });

    Built built = new Build(compiler).sourcesIn("mistakes").compile();

    assertThat(built.said())
        .map(
            each ->
                each.file()
                    + ":"
                    + each.line()
                    + " "
                    + Said.messageOf(each.text()).map(Message::name).orElse(each.text()))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void anErrorPointsAtTheWrongPathAmongSeveral() throws IOException {
    String source =
        """
        class Form {
          @dev.framewise.State int name;
          @dev.framewise.OnChange({
            "name",
            "na\\nme"
          })
          void edited() {}
        }
        """;

    assertThat(new Build(Compiler.JAVAC).source("Form.java", source).compile().said())
        .extracting(Said::line, Said::text)
        .containsExactly(
            tuple(
                5L,
                "\"na\\u000ame\" is no path; write names with dots between them, such as \"items.size\""));
  }

  @ParameterizedTest
  @EnumSource
  void aMistakeInARecordsComponentIsOnItsLineIfTheCompilerHasOne(Compiler compiler)
      throws IOException {
    String source =
        """
        record Pair(
            @dev.framewise.Observed int count,
            @dev.framewise.OnChange("count.x") int size) {}
        """;
    boolean lines = compiler == Compiler.JAVAC;

    assertThat(new Build(compiler).source("Pair.java", source).compile().said())
        .extracting(Said::line, each -> Said.messageOf(each.text()).orElseThrow())
        .containsExactlyInAnyOrder(
            tuple(lines ? 2L : 0L, Message.NOT_OBSERVABLE),
            tuple(lines ? 3L : 0L, Message.UNKNOWN_NAME));
  }

  @Test
  void anObserverThatIsYetToBeWrittenAndHasANamesakeMustBeQualified() throws IOException {
    namesakes("app.NodeObserver").silently();
    namesakes("other.NodeObserver").silently();
    assertThat(namesakes("NodeObserver").said())
        .filteredOn(Said::isOurs)
        .extracting(Said::file, each -> Said.messageOf(each.text()))
        .containsExactly(tuple("src/app/Node.java", Optional.of(Message.AMBIGUOUS_OBSERVER)));
  }

  private static Built namesakes(String type) throws IOException {
    String node = "public class Node { @dev.framewise.State %s next; }";
    return new Build(Compiler.JAVAC)
        .source("app/Node.java", "package app;" + node.formatted(type))
        .source("other/Node.java", "package other;" + node.formatted("int"))
        .compile();
  }

  @ParameterizedTest
  @EnumSource
  void aLibraryClassWithTheObserversNameIsNotReplaced(Compiler compiler) throws IOException {
    Built library =
        new Build(compiler)
            .source("CounterObserver.java", "interface CounterObserver {}")
            .compile();

    Built built =
        new Build(compiler)
            .library(library.classes())
            .source("Counter.java", "class Counter { @dev.framewise.State int count; }")
            .compile();

    assertThat(built.said())
        .map(each -> Said.messageOf(each.text()))
        .containsExactly(Optional.of(Message.NAME_TAKEN));
  }

  @ParameterizedTest
  @EnumSource
  void twoModelsCannotShareAnObserverInOneBuildOrInTwo(Compiler compiler) throws IOException {
    String nested = "class Outer { static class Inner { @dev.framewise.State int a; } }";
    String flat = "class Outer_Inner { @dev.framewise.State int b; }";
    Built library = new Build(compiler).source("Outer.java", nested).compile().silently();

    for (Build build :
        List.of(
            new Build(compiler).source("Outer.java", nested),
            new Build(compiler).library(library.classes()))) {
      assertThat(build.source("Outer_Inner.java", flat).compile().said())
          .map(each -> Said.messageOf(each.text()))
          .containsExactly(Optional.of(Message.NAME_TAKEN));
    }
  }

  /** The compiler's own errors are all that the user needs, but ECJ runs processors after them. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@State void method() {} @Render int field; @State Form() {} @OnReceive void none() {}",
        "@SuppressWarnings(Missing.NAME) @State StringBuilder text;"
      })
  void anAnnotationThatIsNotValidJavaCausesNoCrash(String members) throws IOException {
    for (Compiler compiler : Compiler.values()) {
      Built built =
          new Build(compiler)
              .source("Form.java", "import dev.framewise.*;\nclass Form { " + members + " }")
              .compile();

      assertThat(built.succeeded()).isFalse();
      assertThat(built.said())
          .extracting(Said::file, Said::line)
          .containsOnly(tuple("src/Form.java", 2L));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMissingTypeArgumentIsNamed(Compiler compiler) throws IOException {
    String source = "class Log { @dev.framewise.State java.util.List<Instant> times; }";

    assertThat(new Build(compiler).source("Log.java", source).compile().said())
        .filteredOn(Said::isOurs)
        .singleElement()
        .satisfies(each -> assertThat(each.text()).containsPattern("Instant>?' was not found"));
  }

  @Test
  void onlyAMethodFromOneValueToAnotherIsSuggestedAsACopier() throws IOException {
    String source =
        """
      class Doc {
        @dev.framewise.State(copy = "copy") String text;
        String copy1() { return text; }
        void copy2(String value) {}
        String copyOf(String value) { return value; }
      }
      """;

    assertThat(new Build(Compiler.JAVAC).source("Doc.java", source).compile().said())
        .singleElement()
        .satisfies(each -> assertThat(each.text()).contains("did you mean 'copyOf'?"));
  }

  // ECJ would add its own errors, since an observer that is yet to be written is no type to it.
  @Test
  void anotherClassesObserverIsNoModelNoHooksParameterAndNoOtherType() throws IOException {
    String source =
        """
      import dev.framewise.*;
      class Page { @State int x; }
      class Book {
        @Observed PageObserver page;
        @OnMount void mounted(PageObserver other) {}
        @State java.util.List<PageObserver> pages;
        @OnChange("pages") void turned(java.util.List<String> after) {}
      }
      """;

    assertThat(new Build(Compiler.JAVAC).source("Book.java", source).compile().said())
        .filteredOn(Said::isOurs)
        .extracting(Said::line, each -> Said.messageOf(each.text()).orElseThrow())
        .containsExactly(
            tuple(4L, Message.NOT_OBSERVABLE),
            tuple(5L, Message.HOOK_PARAMETERS),
            tuple(7L, Message.PARAMETER_TYPE));
  }

  @ParameterizedTest
  @EnumSource
  void aMissedEditIsToldWithTheWayToIt(Compiler compiler) throws IOException {
    String source =
        """
        import dev.framewise.*;
        import java.util.*;
        class Line { int quantity; }
        class Bean { public void setY(int y) {} }
        class Wrapper { final Bean bean = new Bean(); }
        record Page(Optional<Wrapper[]> wrappers) {}
        class Form {
          @State List<Line> lines;
          @State Map<Line, Page> pages;
          @State Line entered;
          @Computed("entered.quantity") int quantity() { return entered.quantity; }
        }
        """;
    assertThat(new Build(compiler).source("Form.java", source).compile().said())
        .map(each -> each.text().replaceAll(".*because (.*); mark .*", "$1"))
        .containsExactly(
            "'Line' is not tracked (lines, then Line.quantity)",
            "'Wrapper' is not tracked (pages, then Page.wrappers, then Wrapper.bean, then Bean.setY())");
  }

  @Test
  void messagesNameTheNearestNameTheVisibilityAndTheWholeType() throws IOException {
    String base =
        """
      package other;
      public class Base {
        protected int guarded;
        int near;
        @dev.framewise.State private int inherited;
        private int plain;
        private int getSecret() { return 0; }
      }
      """;
    String source =
        """
      import dev.framewise.*;
      class Form extends other.Base {
        @State int age, count, title, titles, zoom, ezoomed;
        @State int[] marks;
        @State final int total = 0;
        @State(copy = "copyOf") String text;
        static int shared;
        Integer copyOf(Integer value) { return value; }
        String duplicate(String value) { return value; }
        @OnChange({"ezoom", "inheritd", "plan", "base.inheritd", "marks.size"}) void more() {}
        @OnChange({"shared", "duplicate"}) void unreadable() {}
        @Task(into = "totl") int sum() { return 0; }
        @State other.Base base;
        @State java.util.Map<? extends Number, ? super String> map;
        @OnChange({"zom", "Count", "xtitles", "titel"}) void typos() {}
        @OnChange({"base.guarded", "base.near", "base.secret"}) void hidden() {}
        @OnChange("map") void changed(int after) {}
        @OnChange("age.years") void aged() {}
        class Label { @OnChange("title") void titled() {} }
      }
      """;

    Built built =
        new Build(Compiler.JAVAC)
            .source("other/Base.java", base)
            .source("Form.java", source)
            .compile();

    assertThat(built.said().stream().map(Said::text).collect(Collectors.joining("\n")))
        .contains(
            "'zom'; did you mean 'zoom'?",
            "'Count'; did you mean 'count'?",
            "'xtitles'; did you mean 'titles'?",
            "'titel'; did you mean 'title'?",
            "'ezoom'; did you mean 'zoom'?",
            "'Form' has no field or method 'inheritd'; did you mean 'inherited'?",
            "'size'; did you mean 'length'?",
            "field of 'Form'; did you mean 'title'?",
            "in 'Form'; did you mean 'duplicate'?",
            "'int' has no field or method 'years'; end the path before it",
            "'Label' has no field or method 'title'; declare it in that class",
            "'shared' is static",
            "'duplicate' has parameters",
            "'guarded' is protected",
            "'getSecret' is private",
            "'near' is package-private",
            "gives 'Map<? extends Number, ? super String>'")
        .doesNotContain("mean 'plain'", "'Base' has no field or method 'inheritd'; did you mean");
  }
}
