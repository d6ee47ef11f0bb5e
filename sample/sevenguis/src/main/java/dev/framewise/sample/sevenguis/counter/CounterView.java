package dev.framewise.sample.sevenguis.counter;

import dev.framewise.Scope;
import dev.framewise.sample.sevenguis.widgets.Controls;
import dev.framewise.swing.SwingBindings;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;

/** The Swing view of the counter. */
public final class CounterView {
  private CounterView() {}

  public static JComponent create(Scope scope) {
    CounterObserver counter = CounterObserver.of(scope, new Counter());

    JLabel count = new JLabel();
    count.putClientProperty("FlatLaf.styleClass", "h1");
    SwingBindings.label(scope, count, counter.countValue());

    JButton button = new JButton("Count");
    button.addActionListener(event -> counter.model().count++);

    return Controls.line(button, count);
  }
}
