package dev.framewise.jackson;

import static java.util.Objects.requireNonNull;

import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.LiveValue;
import dev.framewise.ModelObserver;
import dev.framewise.Snapshot;
import dev.framewise.Subscription;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectMapper;

/**
 * Keeps an object's state in a JSON file, like SwiftUI's {@code @AppStorage}.
 *
 * <pre>{@code
 * SettingsObserver settings = SettingsObserver.of(loop, new Settings());
 * JsonFile file = JsonFile.keep(settings, folder.resolve("settings.json"));
 * file.failure().onChange((was, failure) -> warning.setVisible(failure != null));
 * }</pre>
 *
 * <p>The file holds what {@link FramewiseModule} writes. It is saved when that has changed,
 * undoable or not: after 500 ms of quiet, every 5 s while changes go on, and when this, the
 * observer or the loop closes. A save replaces the file in one step, and marks the history as
 * saved. One that fails is a failure of the loop's, and is tried again for as long as the loop is
 * open. A version that something else has written is first kept beside the file, as {@code
 * settings.conflict-1.json}.
 */
public final class JsonFile implements AutoCloseable {
  private static final Duration QUIET = Duration.ofMillis(500);
  private static final Duration LONGEST = Duration.ofSeconds(5);

  private final ModelObserver<?> observer;
  private final Store store;
  private final History history;
  private final LiveValue<@Nullable Throwable> failure;
  private final Subscription autosave;
  private final Subscription closing;

  private @Nullable Throwable lastFailure;
  private volatile boolean isEnding;

  /** The last save has overtaken the jobs, and the history may by now be of another file. */
  private boolean isSettled;

  private boolean isRetrying;

  private JsonFile(ModelObserver<?> observer, Store store) {
    this.observer = observer;
    this.store = store;
    history = observer.history();
    closing = observer.beforeClose(() -> isEnding = true);
    if (isEnding) {
      throw new IllegalStateException("The observer is closed, so nothing would be saved");
    }
    store.load();
    observer.update(loaded -> history.clear()); // An update, so that an unswept object is checked.
    failure = observer.<@Nullable Throwable>watch(() -> lastFailure);
    autosave = observer.autosave(QUIET, LONGEST, this::save);
  }

  /**
   * Reads the file into the object, and keeps it up to date from then on. One that is missing or
   * empty is made by the first save, at the latest on closing. The object's history starts from
   * what was read. Off the loop's thread, this waits for that thread. If it throws, the file and
   * the object are as they were.
   *
   * @throws UncheckedIOException if the file can't be read, with its name, line and column; or if
   *     Jackson can't write the object, or could not read it back
   * @throws IllegalStateException where {@link ModelObserver#history} does, for a closed observer,
   *     and for a field that would be lost without having said so, such as a child that is not
   *     undoable
   */
  public static JsonFile keep(ModelObserver<?> observer, Path path) {
    return keep(observer, path, Format.defaultMapper());
  }

  /**
   * As {@link #keep(ModelObserver, Path)}, with a copy of {@code mapper} that has a {@link
   * FramewiseModule}.
   */
  public static JsonFile keep(ModelObserver<?> observer, Path path, ObjectMapper mapper) {
    Format format = new Format(observer.model(), requireNonNull(mapper, "mapper"));
    Store store = new Store(requireNonNull(path, "path").toAbsolutePath(), format);
    FrameLoop loop = observer.loop();
    if (loop.isLoopThread()) {
      return new JsonFile(observer, store);
    }
    try {
      return loop.call(() -> attempt(observer, store)).join().get();
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  /** A call that fails before its caller has begun to wait would be logged as unheard. */
  private static Supplier<JsonFile> attempt(ModelObserver<?> observer, Store store) {
    try {
      JsonFile file = new JsonFile(observer, store);
      return () -> file;
    } catch (RuntimeException failure) {
      return () -> {
        throw failure;
      };
    }
  }

  /** Returns why the last save failed, or null if it did not. */
  public LiveValue<@Nullable Throwable> failure() {
    return failure;
  }

  /**
   * Saves what has changed, and stops keeping the file. On the loop's thread it returns when the
   * file is written or that has failed; elsewhere it is queued. Calling it again does nothing.
   */
  @Override
  public void close() {
    isEnding = true;
    closing.close();
    autosave.close();
  }

  private CompletionStage<?> save() {
    Snapshot<?> snapshot;
    try {
      snapshot = observer.snapshot();
      store.capture();
    } catch (RuntimeException unwritable) {
      lastFailure = unwritable;
      throw unwritable;
    }
    CompletableFuture<?> job = observer.loop().inBackground(Executors.callable(store::flush));
    if (isEnding) {
      flushAheadOfJob(snapshot);
    }
    return job.handle((done, thrown) -> finish(snapshot, thrown)).thenCompose(told -> told);
  }

  /** The program may open the file again as soon as it has closed it. */
  private void flushAheadOfJob(Snapshot<?> snapshot) {
    try {
      store.flush();
      history.markSaved(snapshot);
      lastFailure = null;
    } catch (UncheckedIOException failed) {
      lastFailure = failed; // The job tries once more, and reports.
    }
    isSettled = lastFailure == null;
  }

  /** Returns a stage that fails with all that the loop is to report. */
  private CompletionStage<@Nullable Void> finish(Snapshot<?> saved, @Nullable Throwable thrown) {
    List<Throwable> reports = new ArrayList<>(store.takeNotices());
    if (!isSettled) {
      lastFailure = thrown;
      if (thrown == null) {
        history.markSaved(saved);
      } else {
        reports.add(0, thrown);
        retryIfLast();
      }
    }
    if (reports.isEmpty()) {
      return CompletableFuture.completedFuture(null);
    }
    reports.stream().skip(1).forEach(reports.get(0)::addSuppressed);
    return CompletableFuture.failedFuture(reports.get(0));
  }

  /** The autosave tries again only while it is open. */
  private void retryIfLast() {
    if (isEnding && !isRetrying) {
      isRetrying = true;
      LateSave.start(observer.loop(), store, () -> lastFailure = null);
    }
  }
}
