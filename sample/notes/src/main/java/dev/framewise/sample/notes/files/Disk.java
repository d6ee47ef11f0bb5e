package dev.framewise.sample.notes.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletionException;

/** Whole files as bytes, and their failures in words. */
public final class Disk {
  /** Undo keeps a hundred copies of a note, so a log or a film is refused. */
  static final int MAX_BYTES = 2 << 20;

  private Disk() {}

  static byte[] read(Path path) throws IOException {
    try (InputStream input = Files.newInputStream(path)) {
      byte[] bytes = input.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new IOException("it is larger than 2 MiB");
      }
      return bytes;
    }
  }

  /** Replaces a file in one step, so that a crash leaves the old or the new one, whole. */
  static void replace(Path path, byte[] bytes) throws IOException {
    Path target = path.toRealPath(); // A symbolic link stays a link.
    if (isReadOnly(target)) {
      throw new IOException("it is read-only");
    }
    Path next = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.copy(target, next, StandardCopyOption.COPY_ATTRIBUTES);
      Files.write(
          next,
          bytes,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC);
      Files.move(next, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(next);
    }
  }

  /** A rename would replace a read-only file without complaint. */
  private static boolean isReadOnly(Path path) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    return !Files.isWritable(path)
        || (posix != null
            && posix.readAttributes().permissions().stream().noneMatch(Disk::allowsWriting));
  }

  private static boolean allowsWriting(PosixFilePermission permission) {
    return permission.name().endsWith("_WRITE");
  }

  /** The cause of a failure, as the end of a sentence. */
  public static String why(Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return why(failure.getCause());
    } else if (failure instanceof NoSuchFileException) {
      return "it does not exist";
    } else if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "that name is taken";
    } else if (failure instanceof NotDirectoryException) {
      return "it is not a folder";
    } else if (failure instanceof FileSystemException e && e.getReason() != null) {
      return e.getReason();
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }
}
