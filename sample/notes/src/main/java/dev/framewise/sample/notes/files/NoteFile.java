package dev.framewise.sample.notes.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A file that was read as UTF-8, which is the only kind that can be written. It is for one thread
 * at a time, as a loop's jobs are.
 */
public final class NoteFile {
  private final Path path;

  /** What was last read or written. Anything else on disk is another program's work. */
  private byte[] known;

  private String text;

  private NoteFile(Path path, byte[] bytes, String text) {
    this.path = path;
    this.known = bytes;
    this.text = text;
  }

  public static NoteFile read(Path path) throws IOException {
    byte[] bytes = Disk.read(path);
    String text;
    try {
      // A decoder refuses what is not UTF-8. A guess could garble the note at its next save.
      text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new IOException("it is not UTF-8; convert it with another editor", e);
    }
    if (text.contains("\0")) {
      throw new IOException("it is not plain text in UTF-8");
    }
    // Swing takes quadratic time to wrap a line, so a minified file would freeze the window.
    if (text.lines().anyMatch(line -> line.length() > 100_000)) {
      throw new IOException("it has a line of over 100,000 characters");
    }
    // A text area would let the caret stop at a byte-order mark or a \r, which it does not show.
    return new NoteFile(path, bytes, text.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n"));
  }

  /** The text that was last read or written, with {@code \n} for every line end. */
  public String text() {
    return text;
  }

  /** Whether nobody else has changed the file. */
  public boolean isCurrent() throws IOException {
    return Files.size(path) == known.length && Arrays.equals(known, Files.readAllBytes(path));
  }

  /** Saves the text, and returns false if the file held it already. */
  public boolean write(String edited) throws IOException {
    if (edited.equals(text)) {
      return false;
    }
    if (!isCurrent()) {
      throw new IOException("another program has changed it");
    }
    byte[] bytes = edited.getBytes(UTF_8);
    Disk.replace(path, bytes);
    known = bytes;
    text = edited;
    return true;
  }
}
