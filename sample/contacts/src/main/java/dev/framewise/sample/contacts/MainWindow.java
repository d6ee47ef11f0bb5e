package dev.framewise.sample.contacts;

import static dev.framewise.javafx.FxBindings.bind;
import static dev.framewise.javafx.FxBindings.enabled;
import static dev.framewise.javafx.FxBindings.observable;
import static dev.framewise.javafx.FxBindings.visible;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.framewise.History;
import dev.framewise.Scope;
import dev.framewise.sample.contacts.model.Contact;
import dev.framewise.sample.contacts.model.SettingsObserver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.fxml.FXMLLoader;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** The window and its menus. */
final class MainWindow {
  static final ButtonType CLOSE = new ButtonType("Close Anyway", ButtonData.OTHER);

  private final Stage stage;
  private final Parts parts;
  private final History history;
  private final GroupTree groups;
  private final ContactTable table;
  private final ContactForm form;

  @FXML MenuItem undo;
  @FXML MenuItem redo;
  @FXML MenuItem delete;
  @FXML MenuItem renameGroup;
  @FXML MenuItem deleteGroup;
  @FXML CheckMenuItem dark;
  @FXML CheckMenuItem journalShown;
  @FXML Label saveFailure;

  private MainWindow(Stage stage, Parts parts) {
    this.stage = stage;
    this.parts = parts;
    history = parts.book().history();
    groups = new GroupTree(parts);
    table = new ContactTable(parts);
    form = new ContactForm(parts);
  }

  static MainWindow open(Stage stage, Parts parts) throws IOException {
    MainWindow window = new MainWindow(stage, parts);
    List<Object> controllers =
        List.of(
            window,
            window.groups,
            window.table,
            window.form,
            new JournalList(parts),
            new StatusBar(parts));
    FXMLLoader loader = new FXMLLoader(MainWindow.class.getResource("MainWindow.fxml"));
    loader.setControllerFactory(
        type -> controllers.stream().filter(type::isInstance).findAny().orElseThrow());
    window.show(new Scene(loader.load()));
    return window;
  }

  @FXML
  void initialize() {
    Scope scope = parts.scope();
    undo.textProperty().bind(observable(scope, history.undoName().map("Undo "::concat)));
    redo.textProperty().bind(observable(scope, history.redoName().map("Redo "::concat)));
    enabled(scope, undo, history.canUndo());
    enabled(scope, redo, history.canRedo());
    enabled(scope, delete, parts.desk().selectedCountValue().map(count -> count > 0));
    enabled(scope, renameGroup, parts.desk().groupValue().map(Objects::nonNull));
    enabled(scope, deleteGroup, parts.desk().groupValue().map(Objects::nonNull));
    bind(scope, dark.selectedProperty(), parts.settings().darkBinding());
    bind(scope, journalShown.selectedProperty(), parts.settings().journalShownBinding());

    var failure = parts.bookFile().failure();
    visible(scope, saveFailure, failure.map(Objects::nonNull));
    saveFailure
        .textProperty()
        .bind(observable(scope, failure.map(why -> why == null ? "" : why.getMessage())));
  }

  private void show(Scene scene) {
    SettingsObserver settings = parts.settings();
    setTheme(settings.isDark());
    settings.darkValue().onChange((was, isDark) -> setTheme(isDark));
    scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+Y"), history::redo);

    stage.setScene(scene);
    stage.setTitle("Contacts");
    stage.setOnCloseRequest(this::askBeforeLosingWork);
    keepSize(settings);
    stage.show();
    table.focus();
  }

  /** Under X11, JavaFX 21 may open its first window at the least size, so that is high at first. */
  private void keepSize(SettingsObserver settings) {
    stage.setWidth(settings.getWidth());
    stage.setHeight(settings.getHeight());
    stage.setMinWidth(settings.getWidth());
    stage.setMinHeight(settings.getHeight());
    PauseTransition opening = new PauseTransition(Duration.seconds(1));
    opening.setOnFinished(
        opened -> {
          stage.setMinWidth(960);
          stage.setMinHeight(600);
          stage.widthProperty().subscribe((was, width) -> settings.setWidth(width.doubleValue()));
          stage
              .heightProperty()
              .subscribe((was, height) -> settings.setHeight(height.doubleValue()));
        });
    opening.play();
  }

  private static void setTheme(boolean isDark) {
    Application.setUserAgentStylesheet(
        (isDark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
  }

  private void askBeforeLosingWork(WindowEvent closing) {
    List<String> losses = new ArrayList<>();
    for (Contact contact : form.unapplied()) {
      losses.add("Your edits of " + contact.getName() + " are not applied.");
    }
    if (parts.bookFile().failure().get() != null) {
      losses.add("The book could not be saved.");
    }
    if (parts.export().isRunning()) {
      losses.add("The export has not finished.");
    }
    if (!losses.isEmpty()) {
      Alert question =
          new Alert(Alert.AlertType.WARNING, String.join("\n", losses), CLOSE, ButtonType.CANCEL);
      question.initOwner(stage);
      question.setTitle("Close Contacts");
      question.setHeaderText("Close and lose this work?");
      ((Button) question.getDialogPane().lookupButton(ButtonType.CANCEL)).setDefaultButton(true);
      if (question.showAndWait().filter(CLOSE::equals).isEmpty()) {
        closing.consume();
      }
    }
  }

  @FXML
  void newContact() {
    parts.desk().model().addContact();
    parts
        .scope()
        .loop()
        .afterFrame(
            () -> {
              table.scrollToSelection();
              form.focus();
            });
  }

  @FXML
  void export() {
    FileChooser chooser = new FileChooser();
    chooser.setTitle("Export the Contacts Shown");
    chooser.setInitialFileName("contacts.csv");
    File file = chooser.showSaveDialog(stage);
    if (file != null) {
      exportTo(file.toPath());
    }
  }

  void exportTo(Path file) {
    parts.export().startWrite(table.shown(), parts.book().model().allGroups(), file);
  }

  @FXML
  void quit() {
    // On GTK, JavaFX can crash if a window closes while its text field is handling a key.
    Platform.runLater(
        () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
  }

  @FXML
  void undo() {
    history.undo();
  }

  @FXML
  void redo() {
    history.redo();
  }

  @FXML
  void find() {
    table.search.requestFocus();
  }

  @FXML
  void editContact() {
    form.focus();
  }

  @FXML
  void deleteContacts() {
    parts.desk().model().deleteContacts();
  }

  @FXML
  void newGroup() {
    groups.add();
  }

  @FXML
  void renameGroup() {
    groups.rename();
  }

  @FXML
  void deleteGroup() {
    parts.desk().model().deleteGroup();
  }
}
