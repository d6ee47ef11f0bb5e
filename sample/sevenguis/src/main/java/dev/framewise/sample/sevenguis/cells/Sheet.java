package dev.framewise.sample.sevenguis.cells;

import dev.framewise.Scope;
import java.util.ArrayList;
import java.util.List;

/** The cells A0 to Z99, mounted in one scope. */
final class Sheet {
  static final int COLUMNS = 26;
  static final int ROWS = 100;

  private final CellObserver[][] cells = new CellObserver[ROWS][COLUMNS];

  Sheet(Scope scope) {
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        cells[row][column] = CellObserver.of(scope, new Cell(this, columnName(column) + row));
      }
    }
  }

  static String columnName(int column) {
    return Character.toString('A' + column);
  }

  CellObserver at(int row, int column) {
    return cells[row][column];
  }

  CellObserver at(String name) {
    return at(row(name), column(name));
  }

  Cell cell(String name) {
    return at(name).model();
  }

  /** The rectangle between two opposite corners. */
  List<Cell> range(String from, String to) {
    List<Cell> range = new ArrayList<>();
    for (int r = Math.min(row(from), row(to)); r <= Math.max(row(from), row(to)); r++) {
      for (int c = Math.min(column(from), column(to));
          c <= Math.max(column(from), column(to));
          c++) {
        range.add(at(r, c).model());
      }
    }
    return range;
  }

  private static int row(String name) {
    if (!name.matches("[A-Z]\\d\\d?")) {
      throw new FormulaException("#REF", name + " is not a cell from A0 to Z99");
    }
    return Integer.parseInt(name.substring(1));
  }

  private static int column(String name) {
    return name.charAt(0) - 'A';
  }
}
