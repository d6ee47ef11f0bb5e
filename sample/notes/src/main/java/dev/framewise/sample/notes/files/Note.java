package dev.framewise.sample.notes.files;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** A row of the list: a file, the start of its text, and its name and text folded for searching. */
public record Note(Path path, String title, String preview, String folded) {
  private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");

  static Note of(Path path, String text) {
    String title = path.getFileName().toString().replaceFirst("(?i)\\.txt$", "");
    String start = text.stripLeading();
    String preview = start.substring(0, Math.min(start.length(), 80)).replaceAll("\\s+", " ");
    return new Note(path, title, preview, fold(path.getFileName() + "\n" + text));
  }

  static Note unreadable(Path path) {
    Note name = of(path, "");
    return new Note(path, name.title, "Can't be opened", name.folded);
  }

  /** Drops case and accents. */
  public static String fold(String text) {
    if (text.chars().allMatch(c -> c < 128)) {
      return text.toLowerCase(Locale.ROOT);
    }
    String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
    return ACCENTS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
