package dev.framewise.tour;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.nio.file.StandardWatchEventKinds.OVERFLOW;

import dev.framewise.Events;
import dev.framewise.Subject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;

/** The JDK's {@link WatchService} as a stream, for {@link ConfiguredService}. */
final class FileWatch {
  private FileWatch() {}

  /** Sends the file whenever it may have changed. Each subscription has a thread while it lasts. */
  static Events<Path> changesOf(Path file) {
    return Events.create(
        subject -> {
          try {
            WatchService service = file.getFileSystem().newWatchService();
            watch(service, file, subject);
            return service;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static void watch(WatchService service, Path file, Subject<Path> subject) {
    try {
      // Editors save by replacing the file, so it is the folder that must be watched.
      file.toAbsolutePath()
          .resolveSibling(".")
          .register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
      new Thread(() -> forward(service, file, subject), "file watch").start();
    } catch (IOException e) {
      subject.fail(e);
    }
  }

  private static void forward(WatchService service, Path file, Subject<Path> subject) {
    try {
      WatchKey key;
      do {
        key = service.take();
        for (WatchEvent<?> event : key.pollEvents()) {
          if (event.kind() == OVERFLOW || event.context().equals(file.getFileName())) {
            subject.send(file);
          }
        }
      } while (key.reset());
      subject.fail(new IOException("The folder of " + file + " is gone"));
    } catch (ClosedWatchServiceException | InterruptedException e) {
      subject.complete();
    }
  }
}
