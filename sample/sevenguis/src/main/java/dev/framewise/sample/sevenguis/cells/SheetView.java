package dev.framewise.sample.sevenguis.cells;

import dev.framewise.Scope;
import java.awt.Component;
import java.awt.Dimension;
import java.util.stream.IntStream;
import javax.swing.DefaultCellEditor;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.table.DefaultTableCellRenderer;

/** The Swing view of the spreadsheet. */
@SuppressWarnings("serial") // Its renderer and editor are never serialised.
public final class SheetView {
  private static final String[][] EXAMPLE = {
    {"Item", "Price", "Count", "Cost"},
    {"Flour", "1.8", "3", "=B1*C1"},
    {"Butter", "2.45", "2", "=B2*C2"},
    {"Total", "", "", "=SUM(D1:D2)"},
  };

  private SheetView() {}

  public static JComponent create(Scope scope) {
    Sheet sheet = new Sheet(scope);
    JTable table = new JTable(new SheetTableModel(sheet));
    for (int row = 0; row < EXAMPLE.length; row++) {
      for (int column = 0; column < EXAMPLE[row].length; column++) {
        sheet.at(row, column).setText(EXAMPLE[row][column]);
      }
    }
    table.setDefaultRenderer(Object.class, new ValueRenderer());
    table.setDefaultEditor(Object.class, new FormulaEditor(sheet));
    table.putClientProperty("terminateEditOnFocusLost", true);
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    table.setCellSelectionEnabled(true);
    table.setShowGrid(true);
    table.setIntercellSpacing(new Dimension(1, 1));
    table.getTableHeader().setReorderingAllowed(false);
    table.setPreferredScrollableViewportSize(new Dimension(525, 320));

    JScrollPane view = new JScrollPane(table);
    view.setRowHeaderView(rowNumbers(table));
    return view;
  }

  private static JComponent rowNumbers(JTable table) {
    JList<Integer> numbers =
        new JList<>(IntStream.range(0, Sheet.ROWS).boxed().toArray(Integer[]::new));
    numbers.setFixedCellHeight(table.getRowHeight());
    numbers.setFixedCellWidth(36);
    numbers.setEnabled(false);
    numbers.setBackground(UIManager.getColor("Panel.background"));
    return numbers;
  }

  private static final class ValueRenderer extends DefaultTableCellRenderer {
    ValueRenderer() {
      putClientProperty("html.disable", true);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      setForeground(value instanceof Value.Fault ? UIManager.getColor("Actions.Red") : null);
      setToolTipText(value instanceof Value.Fault fault ? fault.cause() : null);
      setHorizontalAlignment(value instanceof Value.Amount ? TRAILING : LEADING);
      return super.getTableCellRendererComponent(table, value, selected, focused, row, column);
    }
  }

  /** Edits what was typed, not the value that it gave. Typing replaces it. */
  private static final class FormulaEditor extends DefaultCellEditor {
    private final Sheet sheet;

    FormulaEditor(Sheet sheet) {
      super(new JTextField());
      this.sheet = sheet;
    }

    @Override
    public Component getTableCellEditorComponent(
        JTable table, Object value, boolean selected, int row, int column) {
      JTextField field = (JTextField) getComponent();
      field.setText(sheet.at(row, column).getText());
      field.selectAll();
      return field;
    }
  }
}
