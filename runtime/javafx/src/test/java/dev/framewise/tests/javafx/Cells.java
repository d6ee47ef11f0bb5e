package dev.framewise.tests.javafx;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;

/** What a person sees in a list, a tree, or a table of one column. */
final class Cells {
  private Cells() {}

  static Stream<IndexedCell<?>> of(Node view) {
    return view.lookupAll(view instanceof TableView ? ".table-cell" : ".indexed-cell").stream()
        .<IndexedCell<?>>map(node -> (IndexedCell<?>) node)
        .filter(cell -> !cell.isEmpty() && cell.getIndex() >= 0 && isVisible(cell))
        .sorted(Comparator.comparing(IndexedCell::getIndex));
  }

  private static boolean isVisible(Node node) {
    return node == null || (node.isVisible() && isVisible(node.getParent()));
  }

  /** An editor's text is in brackets. */
  static List<String> texts(Node view) {
    return of(view)
        .map(cell -> cell.isEditing() ? "[" + editor(view).getText() + "]" : cell.getText())
        .toList();
  }

  static TextField editor(Node view) {
    return (TextField) of(view).filter(IndexedCell::isEditing).findAny().orElseThrow().getGraphic();
  }
}
