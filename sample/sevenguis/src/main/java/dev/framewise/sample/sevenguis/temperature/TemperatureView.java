package dev.framewise.sample.sevenguis.temperature;

import dev.framewise.Draft;
import dev.framewise.Scope;
import dev.framewise.sample.sevenguis.widgets.Controls;
import dev.framewise.swing.SwingBindings;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextField;

/** The Swing view of the temperature converter. */
public final class TemperatureView {
  private TemperatureView() {}

  public static JComponent create(Scope scope) {
    Temperature temperature = TemperatureObserver.of(scope, new Temperature()).model();
    return Controls.line(
        field(scope, temperature.celsius),
        new JLabel("Celsius ="),
        field(scope, temperature.fahrenheit),
        new JLabel("Fahrenheit"));
  }

  private static JTextField field(Scope scope, Draft<Double> draft) {
    JTextField field = Controls.field(scope, 7, draft.text());
    SwingBindings.error(scope, field, draft.error());
    return field;
  }
}
