package dev.framewise.sample.notes.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.ScenePhase;
import dev.framewise.SceneScope;
import dev.framewise.sample.notes.files.Disk;
import dev.framewise.sample.notes.files.Note;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NotebookTest {
  @TempDir Path folder;
  final ManualLoop loop = FrameLoop.manual();
  final SceneScope window = loop.newScene();
  Notebook notebook;
  Path bread;
  Path trip;

  @BeforeEach
  void open() throws IOException {
    bread = Files.writeString(folder.resolve("bread.txt"), "flour");
    trip = Files.writeString(folder.resolve("Trip.txt"), "Café in Lisbon");
    Files.writeString(folder.resolve(".hidden"), "");
    Files.createDirectory(folder.resolve("folder"));
    notebook = NotebookObserver.of(window, new Notebook(folder)).model();
    assertThat(notebook.loading()).isTrue();
    settle();
  }

  @AfterEach
  void close() {
    loop.close();
  }

  void settle() {
    loop.settle(Duration.ofSeconds(30));
  }

  void pause() {
    loop.advance(Duration.ofSeconds(1));
    settle();
  }

  void select(Path note) {
    notebook.selected = note;
    settle();
  }

  void leaveAndReturn() {
    window.setPhase(ScenePhase.INACTIVE);
    settle();
    window.setPhase(ScenePhase.ACTIVE);
    settle();
  }

  List<String> search(String query) {
    notebook.query = query;
    settle();
    return notebook.matches.stream().map(Note::title).toList();
  }

  @Test
  void theFirstNoteOpensWithNothingToUndoOrSave() {
    assertThat(notebook.loading()).isFalse();
    assertThat(notebook.editor.text).isEqualTo("flour");
    assertThat(notebook.editor.modified.get()).isFalse();
    assertThat(notebook.editor.history.canUndo().get()).isFalse();
  }

  @Test
  void searchFindsAllWordsInNameAndTextWhateverTheirCaseAndAccents() {
    assertThat(search("")).containsExactly("bread", "Trip");
    assertThat(search(" CAFE  trip")).containsExactly("Trip");
    assertThat(notebook.summary()).startsWith("1 of 2 notes in ");
    assertThat(search("cafe flour")).isEmpty();
  }

  @Test
  void aPauseSavesTheEditWhichCanThenBeFoundAndUndone() {
    notebook.editor.text = "rye";
    settle();
    assertThat(notebook.title()).isEqualTo("*bread.txt - Notes");
    assertThat(bread).hasContent("flour");
    pause();
    assertThat(notebook.title()).isEqualTo("bread.txt - Notes");
    assertThat(bread).hasContent("rye");
    assertThat(search("rye")).containsExactly("bread");

    notebook.editor.history.undo();
    pause();
    assertThat(bread).hasContent("flour");
  }

  @Test
  void closingSavesAnEditThatNoFrameHasSeen() {
    notebook.editor.text = "rye";
    window.close();
    settle();
    assertThat(bread).hasContent("rye");
  }

  @Test
  void emptyingANoteJustAfterOpeningItIsSaved() {
    notebook.editor.text = "";
    pause();
    assertThat(bread).isEmptyFile();
  }

  @Test
  void switchingAwayAndBackBeforeTheSaveLosesNothing() {
    notebook.editor.text = "rye";
    select(trip);
    notebook.editor.text = "Porto";
    select(bread);
    assertThat(notebook.editor.text).isEqualTo("rye");
    pause();
    assertThat(bread).hasContent("rye");
    assertThat(trip).hasContent("Porto");
  }

  @Test
  void aFileThatCannotBeDecodedIsNeverWritten() throws IOException {
    byte[] latin1 = {'c', 'a', 'f', (byte) 0xe9};
    Files.write(trip, latin1);
    select(trip);
    assertThat(notebook.editor.problem).startsWith("Can't open Trip.txt: it is not UTF-8");
    assertThat(notebook.editor.editable()).isFalse();
    notebook.editor.text = "anything";
    pause();
    loop.close();
    assertThat(trip).hasBinaryContent(latin1);
  }

  @Test
  void aFailedSaveIsToldAndKeptAndTriedAgainOnReturn() {
    assertThat(bread.toFile().setReadOnly()).isTrue();
    notebook.editor.text = "rye";
    select(trip);
    pause();
    assertThat(notebook.summary()).startsWith("Can't save bread.txt");
    assertThat(notebook.unsavable()).containsExactly(bread.getFileName());
    select(bread);
    assertThat(notebook.editor.problem).startsWith("Can't save bread.txt: it is read-only.");
    assertThat(notebook.editor.text).isEqualTo("rye");
    assertThat(bread).hasContent("flour");

    assertThat(bread.toFile().setWritable(true)).isTrue();
    leaveAndReturn();
    pause();
    assertThat(notebook.editor.problem).isNull();
    assertThat(notebook.unsavable()).isEmpty();
    assertThat(bread).hasContent("rye");
  }

  @Test
  void whatOtherProgramsDidShowsOnReturn() throws IOException {
    Files.writeString(bread, "spelt");
    Files.move(trip, folder.resolve("Voyage.md"));
    leaveAndReturn();
    assertThat(notebook.editor.text).isEqualTo("spelt");
    assertThat(search("")).containsExactly("bread", "Voyage.md");
  }

  @Test
  void returningToAnUnchangedFileKeepsTheUndoSteps() {
    notebook.editor.text = "rye";
    pause();
    leaveAndReturn();
    assertThat(notebook.editor.history.canUndo().get()).isTrue();
  }

  @Test
  void reloadingAfterAConflictTakesTheOtherProgramsText() throws IOException {
    Files.writeString(bread, "spelt");
    notebook.editor.text = "rye";
    pause();
    assertThat(notebook.editor.problem).contains("another program has changed it");
    notebook.editor.reload();
    settle();
    pause();
    assertThat(notebook.editor.problem).isNull();
    assertThat(notebook.editor.text).isEqualTo("spelt");
    assertThat(bread).hasContent("spelt");
  }

  @Test
  void aNewNoteOpensButNeverReplacesAFileOrLeavesTheFolder() {
    var made = notebook.create("Ideas");
    var taken = notebook.create("bread").handle((path, e) -> Disk.why(e));
    var outside = notebook.create("../outside").handle((path, e) -> Disk.why(e));
    settle();
    assertThat(made).isCompletedWithValue(notebook.editor.path);
    assertThat(taken).isCompletedWithValue("that name is taken");
    assertThat(outside.getNow("")).endsWith("or hold a slash");
    assertThat(search("")).containsExactly("bread", "Ideas", "Trip");
    assertThat(bread).hasContent("flour");
  }

  @Test
  void aFolderThatCannotBeReadIsTold() {
    Notebook wrong = NotebookObserver.of(loop, new Notebook(bread)).model();
    settle();
    assertThat(wrong.loading()).isFalse();
    assertThat(wrong.summary()).isEqualTo("Can't read " + bread + ": it is not a folder.");
  }
}
