package dev.framewise.processor.write;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The last touches to what JavaPoet wrote. */
final class SourceText {
  private static final Pattern LANG_IMPORT = Pattern.compile("import java\\.lang\\.(\\w+);\n");

  private static final Pattern ONE_LINE_JAVADOC = Pattern.compile("/\\*\\*\n +\\* (.*)\n +\\*/");

  private SourceText() {}

  /**
   * Escapes what is not ASCII, puts short comments on one line, and drops each import from {@code
   * java.lang} unless a class of the observer's package would shadow its name.
   */
  static String finish(String source, Predicate<String> isInPackage) {
    int body = source.indexOf("/**");
    StringBuilder text = new StringBuilder(source.length());
    String imports =
        LANG_IMPORT
            .matcher(source.substring(0, body))
            .replaceAll(line -> isInPackage.test(line.group(1)) ? "$0" : "");
    String whole =
        imports + ONE_LINE_JAVADOC.matcher(source.substring(body)).replaceAll("/** $1 */");
    for (int i = 0; i < whole.length(); i++) {
      char each = whole.charAt(i);
      if (each < 0x7f) {
        text.append(each);
      } else {
        text.append("\\u").append(Integer.toHexString(0x10000 | each), 1, 5);
      }
    }
    return text.toString();
  }
}
