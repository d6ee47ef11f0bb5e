package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.framewise.processor.diagnostic.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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

  @Test
  @EnabledForJreRange(minVersion = 25)
  void aModelInACompactSourceFileIsRefused() throws IOException {
    String source = "void main() {}\nstatic class Counter { @dev.framewise.State int count; }";

    assertThat(new Build(Compiler.JAVAC).source("Main.java", source).compile().said())
        .extracting(Said::line, each -> Said.messageOf(each.text()))
        .containsExactly(tuple(2L, Optional.of(Message.IN_COMPACT_FILE)));
  }

  @Test
  @EnabledForJreRange(maxVersion = 21)
  void aWatchedFieldOfAGenericObserverIsToldWhatToDeclare() throws IOException {
    String source = "class Box<T> { @dev.framewise.Provide BoxObserver<T> self; }";

    assertThat(new Build(Compiler.JAVAC).source("Box.java", source).compile().said())
        .filteredOn(Said::isOurs)
        .map(each -> Said.messageOf(each.text()))
        .containsExactly(Optional.of(Message.UNRESOLVED_GENERIC));
  }

  @Test
  void aFileThatCannotBeWrittenIsAnErrorOnTheModel(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("app"), "a file where the package's folder should be");

    Built built =
        new Build(Compiler.JAVAC)
            .source(
                "app/Counter.java",
                "package app;\nclass Counter { @dev.framewise.State int count; }")
            .options("-s", folder.toString())
            .compile();

    assertThat(built.said())
        .filteredOn(Said::isError)
        .extracting(Said::kind, Said::line, each -> Said.messageOf(each.text()))
        .containsExactly(tuple(Diagnostic.Kind.ERROR, 2L, Optional.of(Message.CANNOT_WRITE)));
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
        .containsExactly(Optional.of(Message.OBSERVER_EXISTS));
  }
}
