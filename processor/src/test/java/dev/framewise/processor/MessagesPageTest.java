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
import java.util.Locale;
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
          "### ([^\n]+)\n(?:(?!```|#)[^\n]*\n)*```java\n(.*?)```\n+```text\n(error|warning): (.*?)\n```\n+```java\n(.*?)```",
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

    // The processor reports a missing type only if there is no other error.
    boolean needsOwnBuild() {
      return Said.messageOf(expected.text()).orElseThrow() == Message.UNRESOLVED_TYPE;
    }
  }

  private static String page() throws IOException {
    return Files.readString(Path.of("../docs/messages.md"));
  }

  private static List<Example> examples() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Matcher found = EXAMPLE.matcher(page()); found.find(); ) {
      String wrong = found.group(2);
      Said expected =
          new Said(
              Diagnostic.Kind.valueOf(found.group(3).toUpperCase(Locale.ROOT)),
              "src/p" + examples.size() + "/Example.java",
              wrong.substring(0, wrong.indexOf("// here")).lines().count(),
              found.group(4).replace('\n', ' '));
      examples.add(new Example(examples.size(), found.group(1), wrong, expected, found.group(5)));
    }
    return examples;
  }

  @Test
  void thePageListsEveryMessage() throws IOException {
    Set<Message> listed =
        EnumSet.of(Message.CANNOT_WRITE, Message.IN_COMPACT_FILE, Message.UNRESOLVED_GENERIC);
    examples().forEach(each -> listed.add(Said.messageOf(each.expected().text()).orElseThrow()));

    assertThat(listed).containsExactly(Message.values());
    assertThat(page())
        .contains(
            "could not be written",
            "it is in a compact source file",
            "a generic type that it needs");
    assertThat(page().split("\n### ", -1)).hasSize(examples().size() + 1);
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
