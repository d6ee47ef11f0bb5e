package dev.framewise.sample.contacts;

import static dev.framewise.javafx.FxBindings.bind;
import static dev.framewise.javafx.FxBindings.column;
import static dev.framewise.javafx.FxBindings.items;
import static dev.framewise.javafx.FxBindings.observable;
import static dev.framewise.javafx.FxBindings.selections;

import dev.framewise.Scope;
import dev.framewise.sample.contacts.model.Contact;
import dev.framewise.sample.contacts.model.DeskObserver;
import dev.framewise.sample.contacts.model.Rules;
import dev.framewise.sample.contacts.model.Words;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The search field, and the table of what it finds. */
final class ContactTable {
  private final Parts parts;
  private final Scope scope;
  private final DeskObserver desk;

  @FXML Label title;
  @FXML Label count;
  @FXML TextField search;
  @FXML TableView<Contact> table;
  @FXML TableColumn<Contact, String> nameColumn;
  @FXML TableColumn<Contact, String> emailColumn;
  @FXML TableColumn<Contact, String> phoneColumn;
  @FXML TableColumn<Contact, String> companyColumn;
  @FXML Label nothing;

  ContactTable(Parts parts) {
    this.parts = parts;
    scope = parts.scope();
    desk = parts.desk();
  }

  @FXML
  void initialize() {
    editable(nameColumn, Contact::getName, Contact::setName, Rules::name);
    editable(emailColumn, Contact::getEmail, Contact::setEmail, Rules::email);
    editable(phoneColumn, Contact::getPhone, Contact::setPhone, Rules::phone);
    editable(companyColumn, Contact::getCompany, Contact::setCompany, any -> null);

    // Sorted before it is filtered, so that a keystroke sorts nothing.
    SortedList<Contact> sorted =
        new SortedList<>(items(scope, parts.book().contactsValue(), Contact::getId));
    FilteredList<Contact> found = new FilteredList<>(sorted);
    sorted.comparatorProperty().bind(table.comparatorProperty());
    found.predicateProperty().bind(observable(scope, desk.searchValue()));
    table.setSortPolicy(sortedAlready -> true);
    table.setItems(found);
    table.getSortOrder().add(nameColumn);
    selections(scope, table, desk.selectionBinding());

    bind(scope, search.textProperty(), desk.queryBinding());
    title
        .textProperty()
        .bind(
            observable(
                scope,
                desk.groupValue().map(group -> group == null ? "All contacts" : group.toString())));
    count
        .textProperty()
        .bind(Bindings.size(found).map(size -> Words.count(size.intValue(), "contact")));
    nothing
        .textProperty()
        .bind(
            observable(
                scope,
                desk.queryValue()
                    .map(
                        query ->
                            query.isBlank()
                                ? "No contacts here yet"
                                : "Nobody matches your search")));
  }

  private void editable(
      TableColumn<Contact, String> column,
      Function<Contact, String> getter,
      BiConsumer<Contact, String> setter,
      Function<String, @Nullable String> rule) {
    column.setCellFactory(TextFieldTableCell.forTableColumn());
    column.setComparator(Words::compare);
    column(
        scope,
        column,
        getter,
        (contact, text) -> {
          String problem = rule.apply(text);
          if (problem == null) {
            desk.model().edit("Edit " + column.getText(), () -> setter.accept(contact, text));
          } else {
            desk.setNotice("Not changed. " + problem + ".");
          }
        });
  }

  @FXML
  void searchKeyPressed(KeyEvent key) {
    if (key.getCode() == KeyCode.ESCAPE) {
      search.clear();
    } else if (key.getCode() == KeyCode.DOWN || key.getCode() == KeyCode.ENTER) {
      table.getSelectionModel().clearAndSelect(0);
      scrollToSelection();
      focus();
    }
  }

  List<Contact> shown() {
    return List.copyOf(table.getItems());
  }

  void scrollToSelection() {
    table.scrollTo(table.getSelectionModel().getSelectedIndex());
  }

  void focus() {
    table.requestFocus();
  }
}
