package dev.framewise.sample.notes.files;

import dev.framewise.ListDiff;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** An editor sees only {@code \n}; the file keeps its own line ends, even a mix of them. */
final class LineEnds {
  private static final Pattern END = Pattern.compile("\r\n|\r|\n");

  private LineEnds() {}

  static String normalize(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Ends each line of {@code edited} as it ended in {@code original}, a new one as the first. */
  static String restore(String edited, String original) {
    List<String> ends =
        new ArrayList<>(END.matcher(original).results().map(MatchResult::group).toList());
    String usual = ends.isEmpty() ? System.lineSeparator() : ends.get(0);
    if (ends.stream().allMatch(usual::equals)) {
      return normalize(edited).replace("\n", usual);
    }
    ends.add(usual);

    List<String> lines = List.of(END.split(edited, -1));
    ListDiff<String> diff = ListDiff.between(List.of(END.split(original, -1)), lines);
    BitSet gone = new BitSet();
    BitSet added = new BitSet();
    diff.removals().forEach(removal -> gone.set(removal.index()));
    diff.insertions().forEach(insertion -> added.set(insertion.index()));
    diff.moves().forEach(move -> gone.set(move.from()));
    diff.moves().forEach(move -> added.set(move.to()));

    StringBuilder text = new StringBuilder();
    int old = 0;
    for (int line = 0; line < lines.size() - 1; line++) {
      old = added.get(line) ? old : gone.nextClearBit(old);
      // A line that takes the place of another is that line, edited.
      String end = added.get(line) && !gone.get(old) ? usual : ends.get(old++);
      text.append(lines.get(line));
      // An empty line's \n after a \r would read as one line end.
      boolean merges =
          end.equals("\n") && !text.isEmpty() && text.charAt(text.length() - 1) == '\r';
      text.append(merges ? "\r" : end);
    }
    return text.append(lines.get(lines.size() - 1)).toString();
  }
}
