package dev.framewise.sample.sevenguis.cells;

import javax.swing.table.AbstractTableModel;

/** A sheet for a table. It tells the table of just the cells whose values changed. */
@SuppressWarnings("serial") // It is never serialised.
final class SheetTableModel extends AbstractTableModel {
  private final Sheet sheet;

  SheetTableModel(Sheet sheet) {
    this.sheet = sheet;
    for (int i = 0; i < Sheet.ROWS * Sheet.COLUMNS; i++) {
      int row = i / Sheet.COLUMNS;
      int column = i % Sheet.COLUMNS;
      sheet
          .at(row, column)
          .valueValue()
          .onChange((before, after) -> fireTableCellUpdated(row, column));
    }
  }

  @Override
  public int getRowCount() {
    return Sheet.ROWS;
  }

  @Override
  public int getColumnCount() {
    return Sheet.COLUMNS;
  }

  @Override
  public boolean isCellEditable(int row, int column) {
    return true;
  }

  @Override
  public Value getValueAt(int row, int column) {
    return sheet.at(row, column).model().result;
  }

  @Override
  public void setValueAt(Object text, int row, int column) {
    sheet.at(row, column).setText(text.toString());
  }
}
