package dev.framewise.sample.sevenguis;

import dev.framewise.testsupport.NeedsDisplay;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(NeedsDisplay.class)
class FxWindowsTest {
  static boolean started;

  User user;
  Stage stage;

  @BeforeEach
  void sitDown() throws Exception {
    user = new User(Platform::runLater);
    if (!started) {
      Platform.setImplicitExit(false);
      Platform.startup(() -> {});
      started = true;
    }
  }

  @AfterEach
  void close() throws Exception {
    if (stage != null) {
      Platform.runLater(stage::close);
      user.sees(false, stage::isShowing);
    }
  }

  void open(String task) throws Exception {
    stage = user.ask(Stage::new);
    Platform.runLater(() -> SevenGuisFx.open(stage, SevenGuis.choose(SevenGuisFx.PAGES, task)));
    user.sees(true, stage::isFocused);
  }

  Node find(String selector, int index) throws Exception {
    user.sees(true, () -> stage.getScene().getRoot().lookupAll(selector).size() > index);
    return user.ask(() -> List.copyOf(stage.getScene().getRoot().lookupAll(selector)).get(index));
  }

  void click(Node node) throws Exception {
    // The window manager may still be placing the window, so aim until the pointer is on the node.
    user.sees(
        true,
        () -> {
          user.point(centre(node));
          return node.isHover();
        });
    user.click(user.ask(() -> centre(node)));
  }

  /** The window manager holds a click for a moment, and a key could overtake it. */
  void clickInto(Node field) throws Exception {
    click(field);
    user.sees(true, field::isFocused);
  }

  static Point centre(Node node) {
    Point2D point =
        node.localToScreen(
            node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
    return new Point((int) point.getX(), (int) point.getY());
  }

  @Test
  void aBadDateDisablesBookingUntilItIsMended() throws Exception {
    open("flights");
    Node book = find(".button", 0);
    clickInto(find(".text-field", 0));
    user.type("x");
    user.sees(true, book::isDisabled);
    user.press(KeyEvent.VK_BACK_SPACE);
    user.sees(false, book::isDisabled);
  }

  @Test
  void aSelectedPersonIsRenamedAndStaysSelected() throws Exception {
    open("crud");
    ListView<?> list = (ListView<?>) find(".list-view", 0);
    find(".list-cell", 2);
    TextField name = (TextField) find(".text-field", 1);
    click(
        user.ask(
            () ->
                list.lookupAll(".list-cell").stream()
                    .filter(cell -> "Hopper, Grace".equals(((ListCell<?>) cell).getText()))
                    .findAny()
                    .orElseThrow()));
    user.sees("Grace", name::getText);
    clickInto(name);
    user.type("y");
    user.sees("Gracey", name::getText);
    click(find(".button", 1));
    user.sees("Hopper, Gracey", () -> String.valueOf(list.getSelectionModel().getSelectedItem()));
  }
}
