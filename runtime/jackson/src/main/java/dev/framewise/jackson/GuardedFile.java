package dev.framewise.jackson;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;

/**
 * A file that is always whole, and in which no version that something else wrote is overwritten.
 * For one thread at a time.
 */
final class GuardedFile {
  private static final int MAX_LINKS = 40;

  private final Path path;

  /** The digest of what was last read or written. A file's time is too coarse to go by. */
  private byte[] known = digest(new byte[0]);

  private boolean tidied;

  GuardedFile(Path path) {
    this.path = path;
  }

  /**
   * Gives the bytes and their number to a reader that takes them all, and says whether there were
   * any.
   */
  boolean read(ObjLongConsumer<InputStream> reader) throws IOException {
    Path file = target();
    long length = lengthOf(file);
    if (length > 0) {
      MessageDigest digest = sha256();
      try (InputStream bytes = new DigestInputStream(Files.newInputStream(file), digest)) {
        reader.accept(bytes, length);
      }
      known = digest.digest();
    }
    return length > 0;
  }

  /**
   * Replaces the file. If that holds a version that it does not know, one of the two is kept beside
   * it, and {@code onConflict} is told where: the other one, unless these bytes are late.
   */
  void replace(byte[] bytes, boolean isLate, Consumer<Path> onConflict) throws IOException {
    Path file = target();
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) { // Some JDKs refuse to find a link to a folder there.
      Files.createDirectories(folder);
    }
    removeStrayDrafts(folder, file);
    Path draft = file.resolveSibling(draftPrefix(file) + UUID.randomUUID() + ".tmp");
    byte[] fresh = digest(bytes);
    try {
      writeDraft(file, draft, bytes);
      // After the slow part, which leaves another writer the least time to slip in.
      if (lengthOf(file) > 0) {
        byte[] present = digest(file);
        if (!Arrays.equals(present, known) && !Arrays.equals(present, fresh)) {
          onConflict.accept(keepBeside(file, isLate ? draft : file));
          if (isLate) {
            return;
          }
          known = present;
        }
      }
      Files.move(draft, file, ATOMIC_MOVE);
      known = fresh;
    } finally {
      Files.deleteIfExists(draft);
    }
    sync(folder);
  }

  /** Follows links, also to a file that is yet to be made. */
  private Path target() throws IOException {
    Path file = path;
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "its links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
  }

  /** A missing file has no bytes. One that can't be looked at is not taken for missing. */
  private static long lengthOf(Path file) throws IOException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        throw new FileSystemException(file.toString(), null, "it is not a regular file");
      }
      return attributes.size();
    } catch (NoSuchFileException missing) {
      return 0;
    }
  }

  private static void writeDraft(Path file, Path draft, byte[] bytes) throws IOException {
    if (Files.isRegularFile(file)) {
      if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString(), null, "it is read-only");
      }
      // The one portable way to the same permissions, owner and extended attributes.
      Files.copy(file, draft, COPY_ATTRIBUTES);
    }
    try (FileChannel channel = FileChannel.open(draft, CREATE, WRITE, TRUNCATE_EXISTING)) {
      Channels.newOutputStream(channel).write(bytes);
      channel.force(true);
    }
  }

  private static Path keepBeside(Path file, Path version) throws IOException {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    for (int number = 1; ; number++) {
      Path copy =
          file.resolveSibling(name.substring(0, dot) + ".conflict-" + number + name.substring(dot));
      if (!Files.exists(copy, NOFOLLOW_LINKS)) {
        sync(Files.copy(version, copy, COPY_ATTRIBUTES));
        return copy;
      }
    }
  }

  private static String draftPrefix(Path file) {
    return "." + file.getFileName() + ".";
  }

  /** A program that was killed in a save has left its draft. */
  private void removeStrayDrafts(Path folder, Path file) {
    if (tidied) {
      return;
    }
    tidied = true;
    Pattern draft = Pattern.compile(Pattern.quote(draftPrefix(file)) + "[0-9a-f-]{36}\\.tmp");
    try (DirectoryStream<Path> strays =
        Files.newDirectoryStream(
            folder, each -> draft.matcher(String.valueOf(each.getFileName())).matches())) {
      for (Path stray : strays) {
        Files.deleteIfExists(stray);
      }
    } catch (IOException notOursToRemove) {
      // The save does not depend on it.
    }
  }

  private static void sync(Path fileOrFolder) {
    try (FileChannel channel = FileChannel.open(fileOrFolder)) {
      channel.force(true);
    } catch (IOException notOnThisSystem) {
      // Windows can't open a folder, and flushes only what is open for writing.
    }
  }

  static byte[] digest(byte[] bytes) {
    return sha256().digest(bytes);
  }

  private static byte[] digest(Path file) throws IOException {
    MessageDigest digest = sha256();
    try (InputStream bytes = new DigestInputStream(Files.newInputStream(file), digest)) {
      bytes.transferTo(OutputStream.nullOutputStream());
    }
    return digest.digest();
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java platform has SHA-256", impossible);
    }
  }
}
