package dev.framewise.sample.sevenguis.cells;

import dev.framewise.LiveValue;
import dev.framewise.Scope;
import dev.framewise.swing.Column;
import dev.framewise.swing.SwingBindings;
import java.awt.Component;
import java.awt.Dimension;
import java.util.List;
import java.util.function.Function;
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
@SuppressWarnings("serial") // Its renderer is never serialised.
public final class SheetView {
  private static final String[][] EXAMPLE = {
    {"Item", "Price", "Count", "Cost"},
    {"Flour", "1.8", "3", "=B1*C1"},
    {"Butter", "2.45", "2", "=B2*C2"},
    {"Total", "", "", "=SUM(D1:D2)"},
  };

  private SheetView() {}

  public static JComponent create(Scope scope) {
    Sheet sheet = new Sheet();
    for (int row = 0; row < EXAMPLE.length; row++) {
      for (int column = 0; column < EXAMPLE[row].length; column++) {
        sheet.rows.get(row).cells.get(column).setText(EXAMPLE[row][column]);
      }
    }

    LiveValue<List<Row>> rows = SheetObserver.of(scope, sheet).rowsValue();
    List<Column<Row>> columns = Sheet.COLUMNS.stream().map(SheetView::column).toList();
    JTable table = new JTable(SwingBindings.tableModel(scope, rows, row -> row, columns));
    table.setDefaultRenderer(Object.class, new ValueRenderer());

    // An editor opens with its text selected, so that typing replaces it.
    JTextField editor = new JTextField();
    table.setDefaultEditor(Object.class, new DefaultCellEditor(editor));
    table.addPropertyChangeListener("tableCellEditor", event -> editor.selectAll());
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

  /** The table gets the cell itself, and gives back the text that was typed. */
  private static Column<Row> column(String letter) {
    Function<Row, Cell> cell = row -> row.cells.get(Sheet.COLUMNS.indexOf(letter));
    return Column.of(
        letter, Object.class, cell, (row, text) -> cell.apply(row).observer.setText((String) text));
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
        JTable table, Object cell, boolean selected, boolean focused, int row, int column) {
      Value value = cell instanceof Cell shown ? shown.result : Value.EMPTY;
      setForeground(value instanceof Value.Fault ? UIManager.getColor("Actions.Red") : null);
      setToolTipText(value instanceof Value.Fault fault ? fault.cause() : null);
      setHorizontalAlignment(value instanceof Value.Amount ? TRAILING : LEADING);
      return super.getTableCellRendererComponent(
          table, value.shown(), selected, focused, row, column);
    }
  }
}
