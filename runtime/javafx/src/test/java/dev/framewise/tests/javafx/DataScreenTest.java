package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Draft;
import dev.framewise.form.Form;
import dev.framewise.javafx.FxBindings;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.converter.LocalDateStringConverter;
import org.junit.jupiter.api.Test;

/** What a table beside a form asks of its controls. */
class DataScreenTest extends WindowCase {
  @Test
  void aPickersTextIsAnEditOfTheFormsSubject() throws Exception {
    AtomicReference<LocalDate> first = new AtomicReference<>(LocalDate.of(2001, 2, 3));
    AtomicReference<LocalDate> second = new AtomicReference<>();
    AtomicReference<AtomicReference<LocalDate>> subject = new AtomicReference<>(first);
    var form = read(() -> Form.<AtomicReference<LocalDate>>of(loop, loop.watch(subject::get)));
    DatePicker picker = read(DatePicker::new);
    run(
        () -> {
          DateTimeFormatter iso = DateTimeFormatter.ISO_LOCAL_DATE;
          picker.setConverter(new LocalDateStringConverter(iso, iso));
          Draft<LocalDate> day =
              form.draft(
                  AtomicReference::get, AtomicReference::set, String::valueOf, LocalDate::parse);
          FxBindings.date(loop, picker, day);
          show(picker);
          picker.getEditor().setText("2001-0");
          picker.commitValue();
          assertThat(form.pending().get()).containsExactly(first);
          subject.set(second);
        });
    await(() -> picker.getEditor().getText() + "|" + picker.getValue(), "|null");
    run(() -> picker.setValue(LocalDate.of(2010, 1, 1)));
    await(() -> picker.getEditor().getText(), "2010-01-01");
    assertThat(read(form::commit)).isTrue();
    assertThat(second).hasValue(LocalDate.of(2010, 1, 1));

    run(() -> subject.set(first));
    await(() -> picker.getEditor().getText(), "2001-0");
    run(form::reset);
    await(() -> picker.getEditor().getText() + "|" + picker.getValue(), "2001-02-03|2001-02-03");
    assertThat(read(() -> form.pending().get())).isEmpty();
  }

  @Test
  void theTableHasTheFocusAfterACellsEdit() throws Exception {
    TableView<String> table =
        read(() -> new TableView<>(FXCollections.observableList(List.of("a"))));
    TableColumn<String, String> column = read(TableColumn::new);
    AtomicReference<String> written = new AtomicReference<>();
    run(
        () -> {
          column.setCellFactory(TextFieldTableCell.forTableColumn());
          FxBindings.column(loop, column, row -> row, (row, text) -> written.set(text));
          table.getColumns().add(column);
          table.setEditable(true);
        });
    open(read(Button::new), table);
    run(
        () -> {
          table.edit(0, column);
          TextField editor = (TextField) table.getScene().getFocusOwner();
          editor.applyCss(); // It takes no keys until it has a skin.
          editor.setText("x");
          editor.fireEvent(
              new KeyEvent(
                  KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
          assertThat(written).hasValue("x");
          assertThat(table.getScene().getFocusOwner()).isSameAs(table);
        });
  }
}
