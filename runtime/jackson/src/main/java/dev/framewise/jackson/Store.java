package dev.framewise.jackson;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Moves an object's state between it and its file. The loop's thread loads and captures; any thread
 * may flush, which writes the newest capture.
 */
final class Store {
  private final Path path;
  private final Format format;
  private final GuardedFile file;
  private final AtomicReference<Format.@Nullable Capture> unwritten = new AtomicReference<>();
  private final Queue<Exception> notices = new ConcurrentLinkedQueue<>();
  private final Set<String> toldLosses = new HashSet<>();

  /**
   * The digest of the state that was last loaded or saved, as we write it. While the state is that,
   * the file stays as it is, in whatever layout. Guarded by this.
   */
  private byte[] saved = {};

  Store(Path path, Format format) {
    this.path = path;
    this.format = format;
    file = new GuardedFile(path);
  }

  /** Reads the file into the object, or else throws and leaves the object as it was. */
  synchronized void load() {
    // A loss that comes with the file did not stop its save, and must not stop it from opening.
    Set<String> losses = captureOrThrow().losses();
    if (!losses.isEmpty()) {
      throw new IllegalStateException(losses.iterator().next());
    }
    Backup backup = format.backUp();
    try {
      if (read(backup)) { // Else the state is nowhere yet, and may be more than the defaults.
        saved = GuardedFile.digest(format.bytesOf(captureOrThrow()));
      }
    } catch (RuntimeException | Error failure) {
      backup.restore();
      throw failure;
    }
  }

  private boolean read(Backup backup) {
    try {
      return file.read((bytes, length) -> format.read(bytes, length, backup));
    } catch (IOException | RuntimeException failure) {
      throw Problems.reading(path, failure);
    }
  }

  /** Takes the state for the next flush. A part that it must leave out does not stop the rest. */
  void capture() {
    Format.Capture capture = captureOrThrow();
    for (String loss : capture.losses()) {
      if (toldLosses.add(loss)) {
        notices.add(new IllegalStateException(loss));
      }
    }
    unwritten.set(capture);
  }

  private Format.Capture captureOrThrow() {
    try {
      return format.capture();
    } catch (RuntimeException failure) {
      throw Problems.saving(path, failure);
    }
  }

  /**
   * Returns once all that was captured is on the disk.
   *
   * @throws UncheckedIOException if it is not; the next flush tries again
   */
  void flush() {
    flush(false);
  }

  /** As {@link #flush}, once the file has been let go of, so that a newer version stays in it. */
  void flushLate() {
    flush(true);
  }

  private synchronized void flush(boolean isLate) {
    Format.Capture capture = unwritten.get();
    if (capture == null) {
      return;
    }
    try {
      byte[] bytes = format.bytesOf(capture);
      byte[] digest = GuardedFile.digest(bytes);
      if (!Arrays.equals(digest, saved)) {
        format.requireWithinLimits(bytes);
        file.replace(bytes, isLate, copy -> noteConflict(isLate, copy));
        saved = digest;
      }
      unwritten.compareAndSet(capture, null);
    } catch (IOException | RuntimeException failure) {
      throw Problems.saving(path, failure);
    }
  }

  private void noteConflict(boolean isLate, Path copy) {
    String kept = isLate ? "The save that had failed" : "That version";
    notices.add(
        new IOException(
            "Something else has changed " + path + ". " + kept + " is kept as " + copy));
  }

  /** Returns what the program should hear of though no save has failed for it, each thing once. */
  List<Exception> takeNotices() {
    List<Exception> taken = new ArrayList<>();
    for (Exception notice = notices.poll(); notice != null; notice = notices.poll()) {
      taken.add(notice);
    }
    return taken;
  }
}
