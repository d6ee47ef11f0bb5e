package dev.framewise.sample.notes.model;

import dev.framewise.Computed;
import dev.framewise.Environment;
import dev.framewise.History;
import dev.framewise.LiveValue;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.Published;
import dev.framewise.ScenePhase;
import dev.framewise.Snapshot;
import dev.framewise.State;
import dev.framewise.sample.notes.files.Disk;
import dev.framewise.sample.notes.files.NoteFile;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One open note. Its reads and writes are jobs of the loop, so they are in order and not lost. */
public final class Editor {
  public final Path path;

  @Published public String text = "";

  @Published(undoable = false)
  public boolean loading = true;

  /** Why the last read or write failed. */
  @Published(undoable = false)
  public @Nullable String problem;

  @Observed public LiveValue<Boolean> modified;
  public History history;

  @State(identity = true, undoable = false)
  @Nullable NoteFile file;

  @Environment ScenePhase phase;

  private final Runnable onWritten;
  private EditorObserver self;

  Editor(Path path, Runnable onWritten) {
    this.path = path;
    this.onWritten = onWritten;
  }

  @OnMount
  void open(EditorObserver self) {
    this.self = self;
    history = self.history().mergeWithin(Duration.ofMillis(700));
    modified = history.modified();
    read(null);
  }

  @Computed
  public boolean editable() {
    return file != null;
  }

  /** A run that is owed when the window closes, or the program is ended, still happens. */
  @OnChange(
      value = {"text", "file"},
      debounceMillis = 500)
  void autosave() {
    NoteFile target = file;
    if (target == null) {
      return;
    }
    String saving = text;
    Snapshot<Editor> state = self.snapshot();
    var unused =
        self.loop()
            .inBackground(() -> target.write(saving))
            .whenComplete((wrote, failure) -> saved(target, state, failure))
            .thenAccept(
                wrote -> {
                  if (wrote) {
                    onWritten.run();
                  }
                });
  }

  private void saved(NoteFile target, Snapshot<Editor> state, @Nullable Throwable failure) {
    if (failure != null) {
      System.err.println(cannot("save", failure)); // The window may have gone.
    }
    if (target.equals(file)) {
      problem =
          failure == null ? null : cannot("save", failure) + " Your edits are only in this window.";
      if (failure == null) {
        history.markSaved(state);
      }
    }
  }

  /** The user is back, perhaps from mending or editing the file with another program. */
  @OnChange("phase")
  void catchUp(ScenePhase phase) {
    if (phase != ScenePhase.ACTIVE) {
      return;
    }
    if (modified.get()) {
      autosave();
    } else {
      read(file);
    }
  }

  /** Drops the edits that are not saved, and shows what the file holds. */
  public void reload() {
    history.revert();
    read(null);
  }

  private void read(@Nullable NoteFile known) {
    var unused =
        self.loop()
            .inBackground(() -> known != null && known.isCurrent() ? known : NoteFile.read(path))
            .whenComplete(this::show);
  }

  private void show(@Nullable NoteFile read, @Nullable Throwable failure) {
    loading = false;
    if (modified.get() || (read != null && read.equals(file))) {
      return; // Typed in the meantime, or nothing new.
    }
    file = read;
    text = read == null ? "" : read.text();
    problem = failure == null ? null : cannot("open", failure);
    history.clear();
  }

  private String cannot(String verb, Throwable failure) {
    return "Can't %s %s: %s.".formatted(verb, path.getFileName(), Disk.why(failure));
  }
}
