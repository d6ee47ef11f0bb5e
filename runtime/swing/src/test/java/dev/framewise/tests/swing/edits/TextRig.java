package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.swing.SwingBindings;
import java.text.DecimalFormat;
import java.util.Objects;
import java.util.Random;
import javax.swing.JFormattedTextField;
import javax.swing.JTextField;
import javax.swing.text.DefaultFormatterFactory;
import javax.swing.text.NumberFormatter;
import javax.swing.text.PlainDocument;

final class TextRig extends Rig<String> {
  private JTextField field = new JTextField();

  TextRig(Random random) {
    super(random);
  }

  @Override
  void build() {
    if (random.nextBoolean()) {
      JFormattedTextField formatted = new JFormattedTextField(format());
      field = formatted;
      move("new format", () -> formatted.setFormatterFactory(format()));
      move("reformat", () -> formatted.setValue(formatted.getValue()));
    }
    SwingBindings.text(loop, field, binding);
    move("new document", () -> field.setDocument(new PlainDocument()));
    move("write", () -> value = random.nextInt(5) == 0 ? null : text());
    move("type", this::type);
  }

  private DefaultFormatterFactory format() {
    return new DefaultFormatterFactory(
        new NumberFormatter(new DecimalFormat("0".repeat(1 + random.nextInt(5)))));
  }

  private String text() {
    return random.nextInt(5) == 0 ? "no number" : Integer.toString(random.nextInt(1000));
  }

  private void type() {
    frame();
    String text = text();
    expectEdit(text);
    field.setText(text);
  }

  @Override
  void checkShown() {
    assertThat(field.getText()).isEqualTo(Objects.toString(value, ""));
  }
}
