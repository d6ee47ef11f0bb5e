package dev.framewise.sample.contacts;

import static dev.framewise.sample.contacts.User.ask;
import static dev.framewise.sample.contacts.User.press;
import static dev.framewise.sample.contacts.User.run;
import static dev.framewise.sample.contacts.User.sees;
import static dev.framewise.sample.contacts.User.type;
import static javafx.scene.input.KeyCode.A;
import static javafx.scene.input.KeyCode.CONTROL;
import static javafx.scene.input.KeyCode.D;
import static javafx.scene.input.KeyCode.DELETE;
import static javafx.scene.input.KeyCode.DOWN;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.Q;
import static javafx.scene.input.KeyCode.SHIFT;
import static javafx.scene.input.KeyCode.Y;
import static javafx.scene.input.KeyCode.Z;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.sample.contacts.model.Contact;
import dev.framewise.sample.contacts.model.Journal;
import dev.framewise.testsupport.NeedsDisplay;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DatePicker;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The main jobs, done with real keys and clicks on a book of four. */
@ExtendWith(NeedsDisplay.class)
class WindowTest {
  private static final List<String> EVERYONE =
      List.of("Dapper Gecko", "Éager Yak", "Hasty Tapir", "Zesty Kiwi");

  private static boolean started;

  @TempDir Path folder;
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  private Stage stage;
  private Parts parts;
  private MainWindow window;

  @BeforeEach
  void openBook() throws Exception {
    if (!started) {
      started = true;
      Platform.startup(() -> Platform.setImplicitExit(false));
    }
    Files.copy(Path.of(getClass().getResource("four.json").toURI()), book());
    open();
  }

  private void open() throws Exception {
    window =
        ask(
            () -> {
              stage = new Stage();
              parts = Parts.open(FrameLoop.builder().taskExecutor(tasks::add), stage, folder, 0);
              return MainWindow.open(stage, parts);
            });
    User.click(() -> node("#title")); // JavaFX calls a new window focused before it is.
    sees(true, stage::isFocused);
  }

  @AfterEach
  void close() throws Exception {
    if (parts != null) {
      run(stage::close);
      run(() -> parts.scope().loop().close());
    }
  }

  @Test
  void findsByGroupAndWordsAndSorts() throws Exception {
    sees(EVERYONE, this::names);
    User.click(() -> labeled(".tree-cell", "Work"));
    sees(List.of("Éager Yak", "Hasty Tapir"), this::names);
    press(CONTROL, F);
    type("yak eag");
    sees(List.of("Éager Yak"), this::names);
    type("q");
    sees("0 contacts", () -> text("#count"));
    press(ESCAPE);
    User.click(() -> node("#everyone"));
    sees(EVERYONE, this::names);
    User.click(() -> labeled(".column-header .label", "Name"));
    sees(List.of("Zesty Kiwi", "Hasty Tapir", "Éager Yak", "Dapper Gecko"), this::names);
  }

  @Test
  void editsAndDeletesWithNamedUndoAndKeepsTheResult() throws Exception {
    editFirstName("wobbly gecko");
    List<String> edited = List.of("Éager Yak", "Hasty Tapir", "wobbly gecko", "Zesty Kiwi");
    sees(edited, this::names);
    sees("wobbly gecko", () -> text("#heading"));
    sees("Undo Edit Name", () -> window.undo.getText());
    sees(
        List.of("name: Dapper Gecko → wobbly gecko"),
        () -> parts.journal().getLines().stream().map(Journal.Line::change).toList());

    press(SHIFT, DOWN);
    sees("2 contacts selected", () -> text("#noContact"));
    press(DELETE);
    sees(edited.subList(0, 2), this::names);
    sees("Undo Delete 2 Contacts", () -> window.undo.getText());
    press(CONTROL, Z);
    sees(edited, this::names);
    press(CONTROL, Z);
    sees(EVERYONE, this::names);
    sees("Redo Edit Name", () -> window.redo.getText());
    press(CONTROL, Y);
    sees(edited, this::names);
    press(CONTROL, D);
    sees(true, () -> parts.settings().isDark());

    close();
    open();
    sees(edited, this::names);
    sees(true, () -> window.dark.isSelected());
  }

  @Test
  void theFormChecksKeepsAndAppliesEditsAndClosingAsksAboutThem() throws Exception {
    press(CONTROL, N);
    sees(true, () -> node("#name").isFocused());
    press(CONTROL, A);
    press(DELETE);
    sees("A name is needed", () -> text("#problems"));
    sees(true, () -> node("#apply").isDisabled());
    type("amiable newt");
    typeAsBirthday("soon");
    sees("Enter a date such as 1990-12-31", () -> text("#problems"));

    User.click(() -> labeled(".table-cell", "Zesty Kiwi"));
    sees("1984-02-29", () -> birthday().getEditor().getText());
    press(CONTROL, Q);
    sees(
        "Your edits of New contact are not applied.",
        () -> dialog() == null ? null : dialog().getContentText());
    answer(ButtonType.CANCEL);
    sees(true, () -> stage.isShowing() && stage.isFocused());

    User.click(() -> labeled(".table-cell", "New contact"));
    sees("soon", () -> birthday().getEditor().getText());
    run(() -> birthday().getEditor().setText("2001-03-04"));
    sees(false, () -> node("#apply").isDisabled());
    User.click(() -> node("#apply"));
    sees(
        "amiable newt 2001-03-04",
        () -> table().getItems().get(0).getName() + " " + table().getItems().get(0).getBirthday());

    typeAsBirthday("x");
    sees(false, () -> node("#revert").isDisabled());
    User.click(() -> node("#revert"));
    sees("2001-03-04", () -> birthday().getEditor().getText());
    press(CONTROL, Q);
    sees(false, stage::isShowing);
    run(() -> parts.scope().loop().close());
    assertThat(book()).content().contains("amiable newt", "2001-03-04");
  }

  @Test
  void exportsWhatShowsUnlessCancelledAndShowsAFailedSave() throws Exception {
    Path csv = folder.resolve("out.csv");
    run(() -> window.exportTo(csv));
    sees(true, () -> node("#exporting").isVisible());
    User.click(() -> node("#cancel"));
    sees("Export cancelled", () -> text("#exported"));
    tasks.poll(30, TimeUnit.SECONDS).run();
    assertThat(csv).doesNotExist();

    run(() -> window.exportTo(csv));
    tasks.poll(30, TimeUnit.SECONDS).run();
    sees("Exported 4 contacts to out.csv", () -> text("#exported"));
    assertThat(Files.readAllLines(csv)).hasSize(5).last().asString().startsWith("\"Zesty Kiwi\"");

    Files.delete(book());
    Files.createDirectories(book().resolve("in the way"));
    editFirstName("unsaved");
    sees(true, () -> node("#saveFailure").isVisible());
    assertThat(ask(() -> text("#saveFailure"))).contains("contacts.json");
    press(CONTROL, Q);
    sees("The book could not be saved.", () -> dialog() == null ? null : dialog().getContentText());
    answer(MainWindow.CLOSE);
    sees(false, stage::isShowing);
  }

  private void editFirstName(String name) throws Exception {
    User.click(() -> labeled(".table-cell", EVERYONE.get(0)));
    sees(EVERYONE.get(0), () -> text("#heading"));
    User.click(() -> labeled(".table-cell", EVERYONE.get(0)));
    // An editor takes no keys until it has a skin.
    sees(
        true, () -> stage.getScene().getFocusOwner() instanceof TextField f && f.getSkin() != null);
    type(name);
    press(ENTER);
  }

  private void typeAsBirthday(String text) throws Exception {
    User.click(() -> birthday().getEditor());
    sees(true, () -> birthday().isFocused()); // A window manager may let keys overtake a click.
    type(text);
  }

  private static void answer(ButtonType answer) throws Exception {
    User.click(() -> dialog().lookupButton(answer));
    sees(null, WindowTest::dialog);
  }

  private Path book() {
    return folder.resolve("contacts.json");
  }

  private Node node(String selector) {
    return stage.getScene().lookup(selector);
  }

  private Node labeled(String selector, String text) {
    return stage.getScene().getRoot().lookupAll(selector).stream()
        .filter(
            node ->
                text.equals(((Labeled) node).getText())
                    && node.isVisible()
                    && node.getParent().isVisible()
                    && node.getParent().getParent().isVisible())
        .findFirst()
        .orElse(null);
  }

  private String text(String selector) {
    return ((Labeled) node(selector)).getText();
  }

  private DatePicker birthday() {
    return (DatePicker) node("#birthday");
  }

  @SuppressWarnings("unchecked")
  private TableView<Contact> table() {
    return (TableView<Contact>) node("#table");
  }

  private List<String> names() {
    return table().getItems().stream().map(Contact::getName).toList();
  }

  private static DialogPane dialog() {
    return Window.getWindows().stream()
        .filter(open -> open.getScene().getRoot() instanceof DialogPane)
        .map(open -> (DialogPane) open.getScene().getRoot())
        .findFirst()
        .orElse(null);
  }
}
