package dev.framewise.sample.contacts;

import dev.framewise.FrameLoop;
import dev.framewise.SceneScope;
import dev.framewise.Subject;
import dev.framewise.jackson.JsonFile;
import dev.framewise.javafx.FxLoop;
import dev.framewise.sample.contacts.model.Book;
import dev.framewise.sample.contacts.model.BookObserver;
import dev.framewise.sample.contacts.model.Desk;
import dev.framewise.sample.contacts.model.DeskObserver;
import dev.framewise.sample.contacts.model.Export;
import dev.framewise.sample.contacts.model.ExportObserver;
import dev.framewise.sample.contacts.model.Journal;
import dev.framewise.sample.contacts.model.JournalObserver;
import dev.framewise.sample.contacts.model.MadeUp;
import dev.framewise.sample.contacts.model.Settings;
import dev.framewise.sample.contacts.model.SettingsObserver;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.stage.Stage;

/** The models of one window, mounted in its scene. They are saved and let go when it closes. */
record Parts(
    SceneScope scope,
    BookObserver book,
    JsonFile bookFile,
    DeskObserver desk,
    JournalObserver journal,
    ExportObserver export,
    SettingsObserver settings) {
  private static final int FIRST_BOOK = 40;

  static Parts open(FrameLoop.Builder loop, Stage stage, Path folder, int generate) {
    Subject<Throwable> failures = new Subject<>();
    SceneScope scope =
        FxLoop.scene(FxLoop.create(loop.onError(failure -> failures.send(failure.cause()))), stage);

    SettingsObserver settings = SettingsObserver.of(scope, new Settings());
    JsonFile.keep(settings, folder.resolve("settings.json"));

    Path file = folder.resolve(generate > 0 ? "made-up-" + generate + ".json" : "contacts.json");
    Book start =
        Files.exists(file) ? new Book() : MadeUp.book(generate > 0 ? generate : FIRST_BOOK);
    BookObserver book = BookObserver.of(scope, start);
    JsonFile bookFile = JsonFile.keep(book, file);

    Journal journal = new Journal(start);
    book.diffs().listen(journal::note);

    DeskObserver desk = DeskObserver.of(scope, new Desk(book));
    failures.listen(
        failure -> {
          System.getLogger("contacts")
              .log(System.Logger.Level.WARNING, "Something failed", failure);
          desk.setNotice(String.valueOf(failure.getMessage()));
        });

    return new Parts(
        scope,
        book,
        bookFile,
        desk,
        JournalObserver.of(scope, journal),
        ExportObserver.of(scope, new Export()),
        settings);
  }
}
