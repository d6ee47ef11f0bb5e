package dev.framewise.swing;

import java.util.function.IntUnaryOperator;
import javax.swing.JTable;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the selection, its anchor and the focused cell on their rows. By itself a view drops them
 * for a row that moves, and a table drops its columns' too when many rows change.
 */
final class SelectionKeeper implements Rows.Follower {
  private final RowView view;

  /** By the model's indexes, during a change. */
  private @Nullable Marks rows;

  private @Nullable Marks columns;

  SelectionKeeper(RowView view) {
    this.view = view;
  }

  @Override
  public void beforeChange() {
    rows = Marks.of(view.selection()).map(view::toModel);
    if (view.control() instanceof JTable table) {
      columns = Marks.of(table.getColumnModel().getSelectionModel());
    }
  }

  @Override
  public void afterChange(IntUnaryOperator newIndex) {
    if (rows != null) {
      rows.map(newIndex).map(view::toView).applyTo(view.selection());
    }
    if (columns != null && view.control() instanceof JTable table) {
      columns.applyTo(table.getColumnModel().getSelectionModel());
    }
    rows = null;
    columns = null;
  }
}
