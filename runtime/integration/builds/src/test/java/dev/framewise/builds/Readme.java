package dev.framewise.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** The lines that users copy from the README. */
final class Readme {
  private Readme() {}

  static String counter() throws IOException {
    return block("java", "class Counter");
  }

  static List<String> counterOutput() throws IOException {
    return block("text", "count is").lines().toList();
  }

  /** The first fenced block in this language that contains the text. */
  static String block(String language, String text) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
        .matcher(Files.readString(Artifact.CHECKOUT.resolve("README.md")))
        .results()
        .map(match -> match.group(1))
        .filter(block -> block.contains(text))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("README.md has no " + language + " block with " + text));
  }
}
