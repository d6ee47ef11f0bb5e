package dev.framewise.sample.sevenguis.cells;

import dev.framewise.Child;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells A0 to Z99. */
final class Sheet {
  static final List<String> COLUMNS = List.of("ABCDEFGHIJKLMNOPQRSTUVWXYZ".split(""));
  static final int ROWS = 100;

  @Child final List<Row> rows = IntStream.range(0, ROWS).mapToObj(n -> new Row(this, n)).toList();

  Cell cell(String name) {
    return rows.get(row(name)).cells.get(column(name));
  }

  /** The rectangle between two opposite corners. */
  List<Cell> range(String from, String to) {
    return between(rows, row(from), row(to))
        .flatMap(row -> between(row.cells, column(from), column(to)))
        .toList();
  }

  private static <T> Stream<T> between(List<T> list, int one, int other) {
    return list.subList(Math.min(one, other), Math.max(one, other) + 1).stream();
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
