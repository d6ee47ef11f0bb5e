package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.swing.SwingBindings;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.swing.DefaultListSelectionModel;
import javax.swing.JList;

final class ListRig extends RowsRig {
  private final JList<Item> list = new JList<>();

  ListRig(Random random, boolean repeatsKeys) {
    super(random, repeatsKeys);
  }

  @Override
  void build() {
    addRowMoves();
    newModel();
    SwingBindings.selection(loop, list, binding);
    move("new selection model", () -> list.setSelectionModel(new DefaultListSelectionModel()));
    if (!repeatsKeys) {
      move("new model", this::newModel);
    }
  }

  private void newModel() {
    list.setModel(SwingBindings.listModel(loop, rows, Item::key));
  }

  @Override
  List<Item> shown() {
    return IntStream.range(0, list.getModel().getSize())
        .mapToObj(list.getModel()::getElementAt)
        .toList();
  }

  @Override
  int selectedIndex() {
    return list.getSelectedIndex();
  }

  @Override
  void select(int index) {
    list.setSelectedIndex(index);
  }

  @Override
  void clearSelection() {
    list.clearSelection();
  }

  @Override
  void checkShown() {
    assertThat(shown()).isEqualTo(items);
    super.checkShown();
  }
}
