package dev.framewise.sample.sevenguis.cells;

import dev.framewise.Child;
import java.util.ArrayList;
import java.util.List;

/** The cells A to Z. A row is a model that holds them, so a table hears when one changes. */
final class Row {
  @Child final List<Cell> cells = new ArrayList<>();

  Row(Sheet sheet, int number) {
    Sheet.COLUMNS.forEach(letter -> cells.add(new Cell(sheet, letter + number)));
  }
}
