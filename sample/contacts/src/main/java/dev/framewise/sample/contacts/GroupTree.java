package dev.framewise.sample.contacts;

import static dev.framewise.javafx.FxBindings.selected;
import static dev.framewise.javafx.FxBindings.selection;
import static dev.framewise.javafx.FxBindings.tree;

import dev.framewise.sample.contacts.model.Desk;
import dev.framewise.sample.contacts.model.Group;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.TextInputDialog;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The sidebar, in which a group is chosen. */
final class GroupTree {
  private final Parts parts;
  private final Desk desk;

  @FXML ToggleButton everyone;
  @FXML TreeView<Group> groups;

  GroupTree(Parts parts) {
    this.parts = parts;
    desk = parts.desk().model();
  }

  @FXML
  @SuppressWarnings("NullAway") // It does not see that the id of no group is null.
  void initialize() {
    tree(parts.scope(), groups, parts.book().groupsValue(), Group::getGroups, Group::getId);
    selection(parts.scope(), groups, parts.desk().groupIdBinding());
    selected(parts.scope(), everyone, parts.desk().groupIdBinding(), null);
    groups.getRoot().getChildren().forEach(top -> top.setExpanded(true));
  }

  @FXML
  void add() {
    askName("New Group", "").ifPresent(desk::addGroup);
  }

  void rename() {
    if (desk.group() != null) {
      askName("Rename Group", String.valueOf(desk.group())).ifPresent(desk::renameGroup);
    }
  }

  @FXML
  void keyPressed(KeyEvent key) {
    if (key.getCode() == KeyCode.DELETE) {
      desk.deleteGroup();
      key.consume(); // Else the menu would delete the selected contacts.
    } else if (key.getCode() == KeyCode.F2) {
      rename();
    }
  }

  private Optional<String> askName(String title, String name) {
    TextInputDialog dialog = new TextInputDialog(name);
    dialog.initOwner(groups.getScene().getWindow());
    dialog.setTitle(title);
    dialog.setHeaderText(null);
    dialog.setContentText("Name");
    return dialog.showAndWait().map(String::strip).filter(typed -> !typed.isEmpty());
  }
}
