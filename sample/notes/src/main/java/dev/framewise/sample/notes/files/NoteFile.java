package dev.framewise.sample.notes.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A file that was read and decoded, which is the only kind that can be written. It is for one
 * thread at a time, as a loop's jobs are.
 */
public final class NoteFile {
  private final Path path;
  private final Encoding encoding;
  private final String original;

  /** What was last read or written. Anything else on disk is another program's work. */
  private byte[] known;

  private @Nullable Path rescue;

  private NoteFile(Path path, byte[] bytes) throws IOException {
    this.path = path;
    known = bytes;
    encoding = Encoding.of(bytes);
    original = encoding.decode(bytes);
    // Swing takes quadratic time to wrap a line, so a minified file would freeze the window.
    if (original.lines().anyMatch(line -> line.length() > 100_000)) {
      throw new IOException("it has a line of over 100,000 characters");
    }
  }

  public static NoteFile read(Path path) throws IOException {
    return new NoteFile(path, Disk.read(path));
  }

  /** The text that was read, with {@code \n} for every line end. */
  public String text() {
    return LineEnds.normalize(original);
  }

  /** Whether nobody else has changed the file. */
  public boolean isCurrent() throws IOException {
    return Files.size(path) == known.length && Arrays.equals(known, Files.readAllBytes(path));
  }

  /**
   * Saves the text in the file's own encoding and line ends.
   *
   * @return false if the file held that text already
   * @throws IOException with a message for the user, which says where a copy of the text is
   */
  public boolean write(String text) throws IOException {
    byte[] bytes = encoding.encode(LineEnds.restore(text, original));
    if (Arrays.equals(bytes, known)) {
      return false;
    }
    try {
      if (!isCurrent()) {
        throw new IOException("another program has changed it");
      }
      Disk.replace(path, bytes);
      known = bytes;
      return true;
    } catch (IOException e) {
      throw new IOException(
          "Can't save %s: %s. %s".formatted(path.getFileName(), Disk.why(e), rescue(bytes)), e);
    }
  }

  /** The window may be closing, so the text must not live only there. */
  private String rescue(byte[] bytes) {
    try {
      if (rescue == null || !Files.exists(rescue)) {
        rescue = newRescueFile();
      }
      Disk.replace(rescue, bytes);
      return "Your text is in " + rescue;
    } catch (IOException e) {
      return "No copy could be saved either (" + Disk.why(e) + "), so keep this window open.";
    }
  }

  private Path newRescueFile() throws IOException {
    try {
      Path folder = path.toAbsolutePath().getParent();
      return Files.createTempFile(folder, path.getFileName() + ".unsaved-", ".txt");
    } catch (IOException | IllegalArgumentException notBesideIt) {
      return Files.createTempFile("unsaved-", ".txt");
    }
  }
}
