package dev.framewise.sample.notes.model;

import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.Environment;
import dev.framewise.FrameLoop;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.Published;
import dev.framewise.ScenePhase;
import dev.framewise.Scope;
import dev.framewise.State;
import dev.framewise.Task;
import dev.framewise.sample.notes.files.Disk;
import dev.framewise.sample.notes.files.Folder;
import dev.framewise.sample.notes.files.Note;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The list of notes, the search in it, and the editors. */
public final class Notebook {
  @Published public String query = "";
  @Published public @Nullable Path selected;

  /** Null until the first scan has ended. */
  @State(identity = true)
  @Nullable List<Note> notes;

  @Published(identity = true, readOnly = true)
  public List<Note> matches = List.of();

  @State @Nullable Throwable scanFailure;
  @State int revision;

  /** The selected note's editor, and those of others with edits that are not saved yet. */
  @Child final List<Editor> editors = new ArrayList<>();

  @Observed public @Nullable Editor editor;

  @Environment ScenePhase phase;

  private final Folder folder;
  private FrameLoop loop;

  public Notebook(Path folder) {
    this.folder = new Folder(folder);
  }

  @OnMount
  void mounted(Scope self) {
    loop = self.loop();
  }

  @Task(id = "revision", into = "notes", error = "scanFailure")
  List<Note> scan() throws IOException, InterruptedException {
    return folder.scan();
  }

  @Task(
      id = {"notes", "query"},
      into = "matches")
  List<Note> search(@Nullable List<Note> notes, String query) {
    List<String> words = List.of(Note.fold(query).strip().split("\\s+"));
    return notes == null
        ? List.of()
        : notes.stream().filter(note -> words.stream().allMatch(note.folded()::contains)).toList();
  }

  /** Other programs may have changed the folder while the user was away. */
  @OnChange("phase")
  void rescanOnReturn(ScenePhase phase) {
    if (phase == ScenePhase.ACTIVE) {
      revision++;
    }
  }

  @OnChange("matches")
  void selectFirstAtStart() {
    if (selected == null && !matches.isEmpty()) {
      selected = matches.get(0).path();
    }
  }

  /** Searches anew, since the task may not have caught up with the last key. */
  public void openFirstMatch() {
    search(notes, query).stream().findFirst().ifPresent(note -> selected = note.path());
  }

  @OnChange("selected")
  void open(@Nullable Path path) {
    if (path == null) {
      return;
    }
    editors.removeIf(other -> !other.path.equals(path) && !other.modified.get());
    editor = editors.stream().filter(other -> other.path.equals(path)).findAny().orElse(null);
    if (editor == null) {
      editor = new Editor(path, () -> revision++);
      editors.add(editor);
    }
  }

  @Computed
  public boolean loading() {
    return (notes == null && scanFailure == null) || (editor != null && editor.loading);
  }

  @Computed
  public String title() {
    if (editor == null) {
      return "Notes";
    }
    return (editor.modified.get() ? "*" : "") + editor.path.getFileName() + " - Notes";
  }

  @Computed
  public String summary() {
    for (Editor other : editors) {
      if (!other.equals(editor) && other.problem != null) {
        return other.problem;
      }
    }
    if (scanFailure != null) {
      return "Can't read " + folder.path() + ": " + Disk.why(scanFailure) + ".";
    }
    if (notes == null) {
      return "Reading " + folder.path();
    }
    String count =
        "%,d %s in %s".formatted(notes.size(), notes.size() == 1 ? "note" : "notes", folder.path());
    return query.isBlank() ? count : "%,d of %s".formatted(matches.size(), count);
  }

  /** The notes with edits that could not be saved, which closing the window would lose. */
  public List<Path> unsavable() {
    return editors.stream()
        .filter(open -> open.problem != null && open.modified.get())
        .map(open -> open.path.getFileName())
        .toList();
  }

  /** Makes an empty note and opens it. */
  public CompletableFuture<Path> create(String title) {
    return loop.inBackground(() -> folder.create(title))
        .thenApply(
            path -> {
              query = "";
              selected = path;
              revision++;
              return path;
            });
  }
}
