package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.framewise.processor.diagnostic.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The manual's page of messages is the test data: each example gives what the page says. */
class MessagesPageTest {
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "### ([^\n]+)\n(?:(?!```|#)[^\n]*\n)*```java\n(.*?)```\n+```text\nerror: (.*?)\n```\n+```java\n(.*?)```",
          Pattern.DOTALL);
  private static final String IMPORTS =
      "import dev.framewise.*; import java.util.*; import java.util.concurrent.*; ";

  private record Example(int number, String title, String wrong, Said expected, String right) {
    String file() {
      return "p" + number + "/Example.java";
    }

    Build addTo(Build build, String source) {
      return build.source(file(), "package p" + number + "; " + IMPORTS + source);
    }

    Message message() {
      return Said.messageOf(expected.text()).orElseThrow();
    }

    // The processor reports these in the last round, and only if there is no other error.
    boolean needsOwnBuild() {
      return EnumSet.of(Message.UNRESOLVED_TYPE, Message.UNRESOLVED_GENERIC).contains(message());
    }

    boolean isWrongUnder(Compiler compiler) {
      return message() != Message.UNRESOLVED_GENERIC
          || (compiler == Compiler.JAVAC && Runtime.version().feature() <= 21);
    }
  }

  private static String page() throws IOException {
    return Files.readString(Path.of("../docs/messages.md"));
  }

  /**
   * The page's last part needs a shell or Java 25, so the tests of {@code
   * runtime/integration/builds} run it.
   */
  private static String part(int number) throws IOException {
    return page().split("\n## Source files and folders\n", -1)[number];
  }

  private static List<Example> examples() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Matcher found = EXAMPLE.matcher(part(0)); found.find(); ) {
      String wrong = found.group(2);
      Said expected =
          new Said(
              Diagnostic.Kind.ERROR,
              "src/p" + examples.size() + "/Example.java",
              wrong.substring(0, wrong.indexOf("// here")).lines().count(),
              found.group(3).replace('\n', ' '));
      examples.add(new Example(examples.size(), found.group(1), wrong, expected, found.group(4)));
    }
    return examples;
  }

  @Test
  void thePageListsEveryMessage() throws IOException {
    Set<Message> listed = EnumSet.noneOf(Message.class);
    Pattern.compile("(?s)```text\nerror: (.*?)\n```")
        .matcher(page())
        .results()
        .forEach(
            each -> listed.add(Said.messageOf(each.group(1).replace('\n', ' ')).orElseThrow()));

    assertThat(listed).containsExactly(Message.values());
    assertThat(part(0).split("\n### ", -1)).hasSize(examples().size() + 1);
  }

  @TestFactory
  List<DynamicTest> eachWrongExampleGivesItsMessageOnItsLineAndNoOther() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Compiler compiler : Compiler.values()) {
      Build together = new Build(compiler);
      examples().stream()
          .filter(each -> !each.needsOwnBuild())
          .forEach(each -> each.addTo(together, each.wrong()));
      Built all = together.compile();
      for (Example example : examples()) {
        if (!example.isWrongUnder(compiler)) {
          Build build = example.addTo(new Build(compiler), example.wrong());
          tests.add(
              dynamicTest(
                  compiler + " accepts: " + example.title(), () -> build.compile().silently()));
          continue;
        }
        List<Said> said =
            example.needsOwnBuild()
                ? example.addTo(new Build(compiler), example.wrong()).compile().said().stream()
                    .filter(Said::isOurs)
                    .toList()
                : all.said().stream()
                    .filter(each -> each.file().contains("/p" + example.number() + "/"))
                    .toList();
        tests.add(
            dynamicTest(
                compiler + ": " + example.title(),
                () -> assertThat(said).containsExactly(example.expected())));
      }
    }
    return tests;
  }

  @ParameterizedTest
  @EnumSource
  void eachRightExampleCompilesInSilence(Compiler compiler) throws IOException {
    Build build = new Build(compiler);
    examples().forEach(each -> each.addTo(build, each.right()));

    assertThat(build.compile().silently().generated())
        .hasSizeGreaterThanOrEqualTo(examples().size());
  }
}
