package dev.framewise.benchmarks.report;

import java.util.List;

/** A Markdown table, which is nothing at all while it has no rows. */
public final class Table {
  private final List<String> headings;
  private final StringBuilder rows = new StringBuilder();

  public Table(String... headings) {
    this.headings = List.of(headings);
  }

  public void row(String... cells) {
    rows.append(line(List.of(cells)));
  }

  @Override
  public String toString() {
    return rows.isEmpty()
        ? ""
        : line(headings) + "|---".repeat(headings.size()) + "|\n" + rows + "\n";
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
