package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.swing.SwingBindings;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.plaf.basic.BasicComboBoxEditor;

final class ComboRig extends Rig<String> {
  private static final List<String> ITEMS = List.of("a", "b", "c", "d", "e");
  private final JComboBox<String> box = new JComboBox<>(new String[] {"a", "b", "c"});

  ComboRig(Random random) {
    super(random);
  }

  @Override
  void build() {
    SwingBindings.choice(loop, box, binding);
    move("add", () -> box.addItem(any(ITEMS)));
    move("insert", () -> box.insertItemAt(any(ITEMS), 0));
    move("add all", () -> model().addAll(ITEMS));
    move("remove", () -> box.removeItem(any(ITEMS)));
    move("remove the choice", () -> model().removeElement(box.getSelectedItem()));
    move("empty", box::removeAllItems);
    move("new model", () -> box.setModel(new DefaultComboBoxModel<>(new String[] {any(ITEMS)})));
    move("new editor", () -> box.setEditor(new BasicComboBoxEditor()));
    move("editable", () -> box.setEditable(!box.isEditable()));
    move("write", () -> value = random.nextInt(5) == 0 ? null : any(ITEMS));
    move("choose", () -> choose(box::setSelectedItem));
    move("choose in the model", () -> choose(model()::setSelectedItem));
  }

  private DefaultComboBoxModel<String> model() {
    return (DefaultComboBoxModel<String>) box.getModel();
  }

  private void choose(Consumer<String> chooser) {
    String item = any(ITEMS);
    if (model().getIndexOf(item) >= 0 && !item.equals(box.getSelectedItem())) {
      expectEdit(item);
      chooser.accept(item);
    }
  }

  @Override
  void checkShown() {
    if (box.isEditable() || model().getIndexOf(value) >= 0 || box.getSelectedItem() != null) {
      assertThat(box.getSelectedItem()).isEqualTo(value);
    }
  }
}
