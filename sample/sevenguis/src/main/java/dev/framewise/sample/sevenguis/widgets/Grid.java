package dev.framewise.sample.sevenguis.widgets;

import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Rows of a label and a control, at the top of a panel. */
public final class Grid {
  private final JPanel rows = new JPanel(new GridBagLayout());

  public Grid row(String text, JComponent control) {
    JLabel label = new JLabel(text);
    label.setLabelFor(control);
    GridBagConstraints cell = new GridBagConstraints();
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(0, 0, 8, 12);
    rows.add(label, cell);
    cell.insets = new Insets(0, 0, 8, 0);
    cell.gridwidth = GridBagConstraints.REMAINDER;
    cell.weightx = 1;
    rows.add(control, cell);
    return this;
  }

  public JPanel panel() {
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(rows, BorderLayout.NORTH);
    return panel;
  }
}
