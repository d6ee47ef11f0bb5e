package dev.framewise.processor;

import dev.framewise.processor.diagnostic.Message;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** A diagnostic. Its file starts with {@code src/} or {@code generated/}, or is empty. */
record Said(Diagnostic.Kind kind, String file, long line, String text) {
  private static final Map<Message, Pattern> PATTERNS = new LinkedHashMap<>();

  static {
    for (Message message : Message.values()) {
      String pattern =
          Arrays.stream(message.template().split("%(\\d\\$)?s", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining(".*"));
      PATTERNS.put(message, Pattern.compile(pattern, Pattern.DOTALL));
    }
  }

  static Said of(Diagnostic<? extends JavaFileObject> diagnostic, Path root) {
    JavaFileObject source = diagnostic.getSource();
    String file = source == null ? "" : source.toUri().getPath();
    String folder = root.getFileName() + "/";
    return new Said(
        diagnostic.getKind(),
        file.contains(folder) ? file.substring(file.indexOf(folder) + folder.length()) : file,
        diagnostic.getLineNumber(),
        diagnostic.getMessage(Locale.ROOT));
  }

  /** Returns the entry of the catalogue that gives this text. */
  static Optional<Message> messageOf(String text) {
    return PATTERNS.keySet().stream()
        .filter(each -> PATTERNS.get(each).matcher(text).matches())
        .findFirst();
  }

  boolean isOurs() {
    return messageOf(text).isPresent();
  }

  boolean isError() {
    return kind == Diagnostic.Kind.ERROR;
  }
}
