package dev.framewise.sample.contacts;

import static dev.framewise.javafx.FxBindings.bind;
import static dev.framewise.javafx.FxBindings.date;
import static dev.framewise.javafx.FxBindings.enabled;
import static dev.framewise.javafx.FxBindings.error;
import static dev.framewise.javafx.FxBindings.items;
import static dev.framewise.javafx.FxBindings.observable;
import static dev.framewise.javafx.FxBindings.visible;
import static java.time.format.DateTimeFormatter.ISO_LOCAL_DATE;

import dev.framewise.Binding;
import dev.framewise.Draft;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import dev.framewise.form.Form;
import dev.framewise.sample.contacts.model.Book;
import dev.framewise.sample.contacts.model.Contact;
import dev.framewise.sample.contacts.model.Group;
import dev.framewise.sample.contacts.model.Rules;
import dev.framewise.sample.contacts.model.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.util.converter.LocalDateStringConverter;
import org.jspecify.annotations.Nullable;

/** Edits the one selected contact. Edits stay with their contact until Apply or Revert. */
final class ContactForm {
  private final Parts parts;
  private final Scope scope;
  private final Book book;
  private final LiveValue<@Nullable Contact> subject;
  private final Form<Contact> form;

  @FXML Label noContact;
  @FXML Node fields;
  @FXML Label heading;
  @FXML TextField name;
  @FXML TextField email;
  @FXML TextField phone;
  @FXML TextField company;
  @FXML DatePicker birthday;
  @FXML ComboBox<Group> group;
  @FXML TextArea notes;
  @FXML Label problems;
  @FXML Button apply;
  @FXML Button revert;

  ContactForm(Parts parts) {
    this.parts = parts;
    scope = parts.scope();
    book = parts.book().model();
    subject = parts.desk().currentValue();
    form = Form.of(scope, subject);
  }

  @FXML
  void initialize() {
    checked(name, form.field(Contact::getName, Contact::setName), Rules::name);
    checked(email, form.field(Contact::getEmail, Contact::setEmail), Rules::email);
    checked(phone, form.field(Contact::getPhone, Contact::setPhone), Rules::phone);
    bind(scope, company.textProperty(), form.field(Contact::getCompany, Contact::setCompany));
    bind(scope, notes.textProperty(), form.field(Contact::getNotes, Contact::setNotes));

    birthday.setConverter(new LocalDateStringConverter(ISO_LOCAL_DATE, ISO_LOCAL_DATE));
    Draft<@Nullable LocalDate> day =
        form.draft(
            Contact::getBirthday, Contact::setBirthday, String::valueOf, Rules::parseBirthday);
    date(scope, birthday, day);
    error(scope, birthday, day.error());

    group.setItems(items(scope, parts.book().groupChoicesValue(), Group::getId));
    bind(
        scope,
        group.valueProperty(),
        form.field(Contact::getGroup, Contact::setGroup)
            .map(
                id -> book.group(id).orElse(Group.NONE),
                chosen -> Group.NONE.equals(chosen) ? null : chosen.getId()));

    heading.textProperty().bind(observable(scope, subject.map(c -> c == null ? "" : c.getName())));
    problems
        .textProperty()
        .bind(observable(scope, form.problems().map(all -> String.join("\n", all))));
    enabled(scope, apply, form.canCommit());
    enabled(scope, revert, form.dirty());
    visible(scope, fields, subject.map(Objects::nonNull));
    visible(scope, noContact, subject.map(Objects::isNull));
    noContact
        .textProperty()
        .bind(
            observable(
                scope,
                parts
                    .desk()
                    .selectedCountValue()
                    .map(
                        count ->
                            count == 0
                                ? "No contact selected"
                                : Words.count(count, "contact") + " selected")));
  }

  private void checked(
      TextField field, Binding<String> text, Function<String, @Nullable String> rule) {
    bind(scope, field.textProperty(), text);
    error(scope, field, form.rule(() -> rule.apply(text.get())));
  }

  @FXML
  void apply() {
    if (form.canCommit().get()) {
      parts.desk().model().edit("Edit Contact", form::commit);
      // A text field keeps the undo keys for its own text.
      fields.getScene().lookup("#table").requestFocus();
    }
  }

  @FXML
  void revert() {
    form.reset();
  }

  void focus() {
    name.requestFocus();
  }

  /** A deleted contact keeps its edits, in case it comes back by Undo, but they are no loss. */
  List<Contact> unapplied() {
    return form.pending().get().stream().filter(c -> book.contact(c.getId()).isPresent()).toList();
  }
}
