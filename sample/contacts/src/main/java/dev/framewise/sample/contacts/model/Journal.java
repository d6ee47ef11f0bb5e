package dev.framewise.sample.contacts.model;

import dev.framewise.DeepDiff;
import dev.framewise.Published;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The latest changes of a book in words, newest first. Undoing is a change like any other. */
public class Journal {
  private static final int LINES = 50;
  private static final int LINES_FOR_A_STEP = 5;

  /** One change: whose it is, and what became of them. */
  public record Line(long number, LocalTime time, String subject, String change) {}

  private final Book book;
  private long written;

  @Published final List<Line> lines = new ArrayList<>();

  public Journal(Book book) {
    this.book = book;
  }

  public void note(DeepDiff diff) {
    if (diff.size() > LINES_FOR_A_STEP) {
      write(Words.count(diff.size() - LINES_FOR_A_STEP, "more change"), "in the same step");
    }
    StreamSupport.stream(diff.spliterator(), false).limit(LINES_FOR_A_STEP).forEach(this::note);
  }

  private void note(DeepDiff.Edit edit) {
    switch (edit.kind()) {
      case INSERT -> write(text(edit.after()), "added");
      case REMOVE -> write(text(edit.before()), "removed");
      case MOVE -> write(nameOf(edit.key()), "moved");
      case SET -> {
        String property = edit.path().substring(edit.path().lastIndexOf('.') + 1);
        write(
            nameOf(edit.key()), property + ": " + text(edit.before()) + " → " + text(edit.after()));
      }
    }
  }

  private String nameOf(@Nullable Object id) {
    return book.group(id)
        .map(Group::toString)
        .or(() -> book.contact(id).map(Contact::getName))
        .orElse("a deleted group");
  }

  private String text(@Nullable Object value) {
    if (value instanceof Contact contact) {
      return contact.getName();
    } else if (value instanceof UUID) {
      return book.group(value).map(Group::toString).orElse("a deleted group");
    }
    return value == null || value.equals("") ? "none" : value.toString().replace('\n', ' ');
  }

  private void write(String subject, String change) {
    lines.add(0, new Line(written++, LocalTime.now(ZoneId.systemDefault()), subject, change));
    if (lines.size() > LINES) {
      lines.remove(LINES);
    }
  }
}
