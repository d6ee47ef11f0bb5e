package dev.framewise.tour;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A {@code java} block of a page: a whole compilation unit in the default package.
 *
 * @param line where its code starts in the page
 * @param output the {@code text} block that directly follows it, or null
 */
record Example(int line, String code, String output) {
  private static final Pattern BLOCKS =
      Pattern.compile(
          "^( *)```java\n(.*?)^\\1```$(?:\\s*^\\1```text\n(.*?)^\\1```$)?",
          Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern TYPE =
      Pattern.compile("^(?:[a-z-]+ )*(?:class|interface|enum|record) ([\\w$]+)", Pattern.MULTILINE);

  static List<Example> in(String page) {
    return BLOCKS
        .matcher(page)
        .results()
        .map(
            block ->
                new Example(
                    (int) page.substring(0, block.start(2)).lines().count() + 1,
                    block.group(2).indent(-block.group(1).length()),
                    block.group(3) == null
                        ? null
                        : block.group(3).indent(-block.group(1).length())))
        .toList();
  }

  boolean usesJavaFx() {
    return code.contains("import javafx.");
  }

  /** The names of its top-level types. */
  List<String> types() {
    return TYPE.matcher(code).results().map(type -> type.group(1)).toList();
  }
}
