package dev.framewise.sample.sevenguis.widgets;

import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import dev.framewise.swing.SwingBindings;
import java.awt.FlowLayout;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** Controls that several views make in the same way. */
public final class Controls {
  private Controls() {}

  /** A text field that edits {@code text}. */
  public static JTextField field(Scope scope, int columns, Binding<String> text) {
    JTextField field = new JTextField(columns);
    SwingBindings.text(scope, field, text);
    return field;
  }

  /** A button that is enabled while its action {@code can} be done. */
  public static JButton button(Scope scope, String text, LiveValue<Boolean> can, Runnable action) {
    JButton button = new JButton(text);
    SwingBindings.enabled(scope, button, can);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Controls side by side, at their own sizes. */
  public static JPanel line(JComponent... controls) {
    JPanel line = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
    for (JComponent control : controls) {
      line.add(control);
      line.add(Box.createHorizontalStrut(8));
    }
    return line;
  }
}
