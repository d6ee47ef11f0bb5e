package dev.framewise.jackson.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.framewise.Child;
import dev.framewise.Observed;
import dev.framewise.State;
import dev.framewise.jackson.JsonFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class NothingIsLostTest extends OnDisk {
  final Settings settings = new Settings();
  final SettingsObserver observer = SettingsObserver.of(loop, settings);

  private void saveFontSize(int size) {
    settings.fontSize = size;
    pass(500);
  }

  private String onlyFailure() {
    assertThat(failures).hasSize(1);
    return failures.remove(0).cause().getMessage();
  }

  @Test
  void aVersionFromOutsideIsKeptBesideTheFileEvenWithTheSameTimeAndLength() throws IOException {
    write("{'theme':'aaa'}");
    FileTime time = Files.getLastModifiedTime(file);
    JsonFile kept = JsonFile.keep(observer, file);
    write("{'theme':'bbb'}");
    Files.setLastModifiedTime(file, time);

    saveFontSize(1);
    assertThat(folder.resolve("settings.conflict-1.json")).hasContent("{\"theme\":\"bbb\"}");
    assertThat(failures.get(0).model()).isSameAs(settings);
    assertThat(onlyFailure()).contains(file.toString(), "settings.conflict-1.json");
    assertThat(kept.failure().get()).isNull();
    assertThat(observer.history().modified().get()).isFalse();

    saveFontSize(2);
    write("not even JSON");
    saveFontSize(3);
    assertThat(folder.resolve("settings.conflict-2.json")).hasContent("not even JSON");
    assertThat(onlyFailure()).contains("settings.conflict-2.json");
    assertThat(saved().get("fontSize").asInt()).isEqualTo(3);
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void anEditFromOutsideStaysWhileTheObjectHasNoneOfItsOwn() throws IOException {
    JsonFile.keep(observer, file);
    saveFontSize(1);
    write("{'theme':'theirs'}");
    loop.close();

    assertThat(saved()).isEqualTo(json("{'theme':'theirs'}"));
    assertThat(failures).isEmpty();
  }

  @Test
  void aSaveThatFailsWhileTheFolderIsAwayIsTriedAgainWhenItIsBack() throws IOException {
    Path drive = folder.resolve("drive");
    file = drive.resolve("app/settings.json");
    JsonFile kept = JsonFile.keep(observer, file);
    List<Throwable> heard = new ArrayList<>();
    kept.failure().onChange((before, after) -> heard.add(after));
    saveFontSize(1);
    Path away = Files.move(drive, folder.resolve("away"));
    Files.createFile(drive);

    saveFontSize(2);
    assertThat(heard).containsExactly(failures.get(0).cause());
    assertThat(onlyFailure()).contains("Can't save " + file);
    assertThat(observer.history().modified().get()).isTrue();
    for (int minutes = 0; minutes < 10; minutes++) {
      failures.clear();
      pass(60_000);
      assertThat(failures).isNotEmpty();
    }

    Files.delete(drive);
    Files.move(away, drive);
    pass(60_000);
    assertThat(saved().get("fontSize").asInt()).isEqualTo(2);
    assertThat(heard).last().isNull();
    assertThat(observer.history().modified().get()).isFalse();
    assertThat(file.getParent().toFile().list()).containsExactly("settings.json");
  }

  /** Has the last save fail, and clears the way again. */
  private JsonFile closeWhileBlocked(Consumer<JsonFile> close) throws IOException {
    JsonFile kept = JsonFile.keep(observer, file);
    Files.createDirectory(file);
    settings.fontSize = 20;
    loop.tick();
    close.accept(kept);
    pass(60_000);
    assertThat(onlyFailure()).contains("not a regular file");
    Files.delete(file);
    settings.fontSize = 99;
    return kept;
  }

  @Test
  void aSaveThatFailsAfterTheObjectHasLeftIsTriedAgain() throws IOException {
    JsonFile kept = closeWhileBlocked(file -> observer.close());
    pass(5_000);

    assertThat(saved().get("fontSize").asInt()).isEqualTo(20);
    assertThat(kept.failure().get()).isNull();
    assertThat(loop.dump()).contains("timers: 0");
  }

  @Test
  void aSaveThatIsStillOwedIsTriedWhenTheLoopCloses() throws IOException {
    closeWhileBlocked(JsonFile::close);
    loop.close();

    assertThat(saved().get("fontSize").asInt()).isEqualTo(20);
    assertThat(failures).isEmpty();
  }

  @Test
  void aLateSaveGoesBesideANewerVersion() throws IOException {
    closeWhileBlocked(JsonFile::close);
    write("{'theme':'newer'}");
    pass(5_000);

    assertThat(saved()).isEqualTo(json("{'theme':'newer'}"));
    assertThat(folder.resolve("settings.conflict-1.json")).content().contains(": 20");
    assertThat(onlyFailure()).contains("settings.conflict-1.json");
  }

  @Test
  void stateFromBeforeKeepingReachesANewFile() {
    settings.theme = "dark";
    JsonFile.keep(observer, file).close();

    assertThat(saved().get("theme").asString()).isEqualTo("dark");
  }

  @Test
  void aLastSaveThatFailsIsReportedOnce() throws IOException {
    JsonFile.keep(observer, file);
    Files.createDirectory(file);
    settings.fontSize++;
    loop.close();

    assertThat(onlyFailure()).contains("not a regular file");
    assertThat(folder.toFile().list()).containsExactly("settings.json");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there")
  void aLinkIsFollowedAlsoToAFileThatIsYetToBeMade() throws IOException {
    Files.createSymbolicLink(file, Path.of("dotfiles/real.json"));
    JsonFile.keep(observer, file);
    saveFontSize(1);
    saveFontSize(2);

    assertThat(file).isSymbolicLink();
    assertThat(folder.resolve("dotfiles/real.json")).content().contains("\"fontSize\" : 2");
    assertThat(failures).isEmpty();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has other permissions")
  void theFileAndAConflictKeepItsPermissions() throws IOException {
    var permissions = PosixFilePermissions.fromString("rw--w----");
    JsonFile.keep(observer, file);
    write("{}");
    Files.setPosixFilePermissions(file, permissions);
    saveFontSize(1);

    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(permissions);
    assertThat(Files.getPosixFilePermissions(folder.resolve("settings.conflict-1.json")))
        .isEqualTo(permissions);
  }

  @Test
  void aReadOnlyFileIsNotReplaced() throws IOException {
    write("{}");
    assertThat(file.toFile().setReadOnly()).isTrue();
    assumeFalse(Files.isWritable(file), "This user may write any file");
    JsonFile.keep(observer, file);
    saveFontSize(1);

    assertThat(onlyFailure()).contains("read-only");
    assertThat(file).hasContent("{}");
  }

  @Test
  void onlyTheDraftsOfAKilledSaveAreRemoved() throws IOException {
    Files.createFile(folder.resolve(".settings.json." + UUID.randomUUID() + ".tmp"));
    Files.createFile(folder.resolve(".settings.json.mine.tmp"));
    JsonFile.keep(observer, file);
    saveFontSize(1);

    assertThat(folder.toFile().list()).containsOnly("settings.json", ".settings.json.mine.tmp");
  }

  @Test
  void stateThatCouldNotBeReadBackDoesNotReplaceTheFile() {
    JsonFile.keep(observer, file);
    saveFontSize(1);
    settings.limits.put("k".repeat(50_001), 1);
    pass(500);

    assertThat(onlyFailure()).contains("Name length");
    assertThat(saved().get("limits")).isEmpty();
  }

  @Test
  void aChainThatIsTooDeepFailsWithoutOverflowingTheStack() {
    Album album = new Album();
    JsonFile.keep(AlbumObserver.of(loop, album), file);
    Person first = new Person();
    album.people.add(first);
    for (int i = 0; i < 10_000; i++) {
      first = first.partner = new Person();
    }
    pass(500);

    assertThat(onlyFailure()).contains("nesting depth").hasSizeLessThan(1000);
  }

  @Test
  void aSharedObjectFailsWithItsPathUntilItIsMended() {
    Book book = new Book();
    JsonFile kept = JsonFile.keep(BookObserver.of(loop, book), file);
    Row row = new Row(1, "twice");
    book.cover.rows.addAll(List.of(row, row));
    pass(500);
    assertThat(onlyFailure()).contains("at cover.rows[1]", "@JsonIdentityInfo");
    assertThat(kept.failure().get()).isNotNull();

    book.cover.rows.remove(1);
    pass(500);
    assertThat(saved().at("/cover/rows")).hasSize(1);
    assertThat(kept.failure().get()).isNull();
  }

  static class Undecided {
    @Observed Settings other;
  }

  static class WithTool {
    @Child(undoable = false)
    Page tool;
  }

  static class Shelf {
    @Child(undoable = false)
    transient Page popup;

    @Child(undoable = false)
    @JsonIgnore
    Page preview;

    @Child final List<WithTool> parts = new ArrayList<>();
    @State final List<Row> rows = new ArrayList<>();
  }

  static class StarredRow extends Row {
    int stars;
  }

  @Test
  void aFieldThatWouldBeLeftOutWithoutSayingSoIsRefused() {
    var undecided = NothingIsLostTest_UndecidedObserver.of(loop, new Undecided());
    assertThatThrownBy(() -> JsonFile.keep(undecided, file))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("Undecided.other");
    var withTool = NothingIsLostTest_WithToolObserver.of(loop, new WithTool());
    assertThatThrownBy(() -> JsonFile.keep(withTool, file))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("WithTool.tool", "transient");
  }

  @Test
  void aLossThatIsMetLaterIsReportedOnceAndTheRestIsSaved() {
    Shelf shelf = new Shelf();
    JsonFile.keep(NothingIsLostTest_ShelfObserver.of(loop, shelf), file);
    shelf.parts.add(new WithTool());
    pass(500);
    assertThat(onlyFailure()).contains("WithTool.tool");

    shelf.rows.add(new StarredRow());
    pass(500);
    assertThat(onlyFailure()).contains("rows", "StarredRow", "@JsonTypeInfo");
    assertThat(saved().get("parts")).hasSize(1);
    assertThat(saved().get("rows")).hasSize(1);
  }

  @Test
  void aFileThatWasSavedWithALossOpensAndTheLossIsReportedAgain() {
    try (var first = NothingIsLostTest_ShelfObserver.of(loop, new Shelf())) {
      JsonFile.keep(first, file);
      first.model().parts.add(new WithTool());
    }
    pass(0);
    assertThat(onlyFailure()).contains("WithTool.tool");

    Shelf shelf = new Shelf();
    JsonFile.keep(NothingIsLostTest_ShelfObserver.of(loop, shelf), file).close();
    pass(0);

    assertThat(shelf.parts).hasSize(1);
    assertThat(onlyFailure()).contains("WithTool.tool");
  }
}
