package dev.framewise.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** The lines that users copy from the README, and from the first page of the manual. */
final class Readme {
  private static final String FIRST_PAGE = "docs/getting-started.md";

  private Readme() {}

  static String counter() throws IOException {
    return block(FIRST_PAGE, "java", "class Counter");
  }

  static List<String> counterOutput() throws IOException {
    return block(FIRST_PAGE, "text", "count is").lines().toList();
  }

  /**
   * The README's first fenced block in this language that contains the text, for a project that
   * uses only the core. These builds have no repository to fetch Jackson from.
   */
  static String block(String language, String text) throws IOException {
    return block("README.md", language, text).replace("framewise-jackson", "framewise-runtime");
  }

  private static String block(String page, String language, String text) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
        .matcher(Files.readString(Artifact.CHECKOUT.resolve(page)))
        .results()
        .map(match -> match.group(1))
        .filter(block -> block.contains(text))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError(page + " has no " + language + " block with " + text));
  }
}
