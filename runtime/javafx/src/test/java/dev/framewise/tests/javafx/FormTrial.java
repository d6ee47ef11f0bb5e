package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Draft;
import dev.framewise.form.Form;
import dev.framewise.javafx.FxBindings;
import java.time.LocalDate;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import javafx.util.StringConverter;

/** A date picker on a form's draft, whose text belongs to whichever row it was typed for. */
final class FormTrial extends Trial {
  private static final String MISTAKE = "soon";

  private static final class Row {
    LocalDate date;

    /** What a person has entered and not yet applied, or null. */
    String entered;
  }

  private final StringConverter<LocalDate> converter = DateTest.pattern("d.M.yyyy");
  private final DatePicker picker = new DatePicker();
  private final List<Row> rows = List.of(new Row(), new Row(), new Row());
  private Row row = rows.get(0);
  private final Form<Row> form = Form.of(loop, loop.watch(() -> row));

  @Override
  Node open() {
    picker.setConverter(converter);
    Draft<LocalDate> draft =
        form.draft(each -> each.date, this::write, converter::toString, converter::fromString);
    FxBindings.date(loop, picker, draft);
    step("another row", () -> row = oneOf(rows));
    step("model's value", () -> oneOf(rows).date = anyDate());
    step("type", () -> type(converter.toString(anyDate())));
    step("mistake", () -> type(MISTAKE));
    step("pick", this::pick);
    step("enter", picker::commitValue);
    step("apply", this::apply);
    step(
        "revert",
        () -> {
          form.reset();
          row.entered = null;
        });
    return picker;
  }

  private void write(Row target, LocalDate date) {
    shop.written.add("row " + rows.indexOf(target) + " " + date);
    target.date = date;
  }

  private LocalDate anyDate() {
    return random.nextInt(4) == 0 ? null : LocalDate.of(2020, 1, 1 + random.nextInt(5));
  }

  private String text() {
    return row.entered == null ? converter.toString(row.date) : row.entered;
  }

  private void enter(String text) {
    if (!text.equals(text())) {
      row.entered = text.equals(converter.toString(row.date)) ? null : text;
    }
  }

  private void type(String text) {
    frame();
    enter(text);
    picker.getEditor().setText(text);
  }

  private void pick() {
    frame();
    LocalDate date = LocalDate.of(2020, 1, 1 + random.nextInt(5));
    enter(converter.toString(date));
    picker.setValue(date);
  }

  private void apply() {
    if (row.entered != null && !row.entered.equals(MISTAKE)) {
      expected.add("row " + rows.indexOf(row) + " " + converter.fromString(row.entered));
      row.entered = null;
    }
    form.commit();
  }

  @Override
  void checkShown() {
    assertThat(picker.getEditor().getText()).isEqualTo(text());
    if (!text().equals(MISTAKE)) {
      assertThat(picker.getValue()).isEqualTo(converter.fromString(text()));
    }
    assertThat(form.pending().get())
        .containsExactlyInAnyOrderElementsOf(rows.stream().filter(r -> r.entered != null).toList());
  }
}
