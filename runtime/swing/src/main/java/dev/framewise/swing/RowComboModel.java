package dev.framewise.swing;

import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import javax.swing.ComboBoxModel;
import org.jspecify.annotations.Nullable;

/** Rows as a combo box's model. The choice stays on its row, and goes when that does. */
@SuppressWarnings("serial") // It follows a live value, so it can't be serialised.
final class RowComboModel<R> extends RowListModel<R> implements ComboBoxModel<R>, Rows.Follower {
  private @Nullable Object choice;

  /** The index of the choice, or -1 if it is not among the rows. */
  private int chosenRow = -1;

  RowComboModel(Function<? super R, ?> key) {
    super(key);
    rows.addFollower(this);
  }

  @Override
  public @Nullable Object getSelectedItem() {
    return choice;
  }

  @Override
  public void setSelectedItem(@Nullable Object item) {
    chosenRow = item == null ? -1 : rows.first(row -> rows.get(row) == item);
    choose(item);
  }

  /** Returns the row that is the value, or else has its key, or -1. */
  int rowFor(R value) {
    int same = rows.first(row -> rows.get(row) == value);
    if (same < 0) {
      same = rows.first(row -> value.equals(rows.get(row)));
    }
    // An editable box makes typed text its value, which is no row and has no key.
    if (same >= 0 || value instanceof String) {
      return same;
    }
    Object key = rows.keyOf(value);
    if (rows.hasKey(chosenRow, key)) {
      return chosenRow;
    }
    return key == null ? -1 : rows.first(row -> rows.hasKey(row, key));
  }

  @Override
  public void afterChange(IntUnaryOperator newIndex) {
    if (chosenRow >= 0) {
      chosenRow = newIndex.applyAsInt(chosenRow);
      choose(chosenRow < 0 ? null : rows.get(chosenRow));
    }
  }

  private void choose(@Nullable Object item) {
    if (choice != item) {
      choice = item;
      fireContentsChanged(this, -1, -1);
    }
  }
}
