package dev.framewise.javafx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** The cells in which rows of one list are being edited. */
final class OpenEditors {
  private record Editor(Node view, IndexedCell<?> cell, ModelRows.Entry<?> entry) {}

  private final KeyedList<?> list;
  private final InvalidationListener closed;
  private final InvalidationListener weaklyClosed;

  /** A list does not know its views. It is told of some, and finds others by their focus. */
  private final Set<Node> views = Collections.newSetFromMap(new WeakHashMap<>());

  private final List<Editor> open = new ArrayList<>();

  OpenEditors(KeyedList<?> list, Runnable onClose) {
    this.list = list;
    closed = editing -> onClose.run();
    weaklyClosed = new WeakInvalidationListener(closed);
  }

  void lookIn(Node view) {
    views.add(view);
  }

  /** Whether the news of the rows must wait for an editor. If so, its closing is reported. */
  boolean holdBack() {
    open.forEach(editor -> editor.cell.editingProperty().removeListener(weaklyClosed));
    open.clear();
    Windows.focusOwners()
        .flatMap(Windows::withParents)
        .filter(node -> itemsIfEditing(node) != null)
        .forEach(views::add);
    for (Node view : views) {
      List<?> items = itemsIfEditing(view);
      if (items != null) {
        // A cell with no graphic has no editor, and nobody could tell that it is being edited.
        cellsOf(view)
            .filter(cell -> cell.isEditing() && cell.getGraphic() != null)
            .filter(cell -> cell.getIndex() >= 0 && cell.getIndex() < items.size())
            .map(cell -> new Editor(view, cell, list.entryAt(items, cell.getIndex())))
            .filter(editor -> findsItsRow(editor) || isUntouched(editor.entry))
            .forEach(open::add);
      }
    }
    open.forEach(editor -> editor.cell.editingProperty().addListener(weaklyClosed));
    return !open.isEmpty();
  }

  boolean isEditing(ModelRows.Entry<?> entry) {
    return open.stream().anyMatch(editor -> editor.entry.equals(entry));
  }

  /** Has the views with editors read their rows again, as no event tells them to. */
  void showOtherRows() {
    open.forEach(editor -> reread(editor.view));
  }

  /** Unlike {@code refresh}, this keeps the cells, and leaves alone the one that is edited. */
  static void reread(Node view) {
    cellsOf(view)
        .filter(cell -> !cell.isEditing() && cell.getIndex() >= 0)
        .forEach(cell -> cell.updateIndex(cell.getIndex()));
  }

  static Stream<IndexedCell<?>> cellsOf(Node view) {
    return view.lookupAll(".indexed-cell").stream()
        .filter(IndexedCell.class::isInstance)
        .map(node -> (IndexedCell<?>) node);
  }

  /** A program's own commit handler would be given the row as it was, or one that has gone. */
  private static boolean findsItsRow(Editor editor) {
    return editor.cell instanceof TableCell<?, ?> cell && ColumnBinding.has(cell.getTableColumn());
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isUntouched(ModelRows.Entry<?> entry) {
    return entry.news() != ModelRows.News.GONE && entry.row() == entry.toldRow();
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable List<?> itemsIfEditing(Node view) {
    List<?> items = null;
    if (view instanceof TableView<?> table && table.getEditingCell() != null) {
      items = table.getItems();
    } else if (view instanceof ListView<?> listView && listView.getEditingIndex() >= 0) {
      items = listView.getItems();
    }
    return KeyedList.beneath(items) == list ? items : null;
  }
}
