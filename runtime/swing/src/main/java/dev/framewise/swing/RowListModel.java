package dev.framewise.swing;

import java.util.function.Function;
import javax.swing.AbstractListModel;

/** Rows as a list model. */
@SuppressWarnings("serial") // It follows a live value, so it can't be serialised.
class RowListModel<R> extends AbstractListModel<R> implements Rows.Events {
  final Rows<R> rows;

  RowListModel(Function<? super R, ?> key) {
    rows = new Rows<>(key, this);
  }

  @Override
  public int getSize() {
    return rows.size();
  }

  @Override
  public R getElementAt(int index) {
    return rows.get(index);
  }

  @Override
  public void removed(int first, int last) {
    fireIntervalRemoved(this, first, last);
  }

  @Override
  public void inserted(int first, int last) {
    fireIntervalAdded(this, first, last);
  }

  @Override
  public void updated(int first, int last) {
    fireContentsChanged(this, first, last);
  }

  @Override
  public void replaced(int oldSize) {
    fireContentsChanged(this, 0, Math.max(oldSize, rows.size()) - 1);
  }
}
