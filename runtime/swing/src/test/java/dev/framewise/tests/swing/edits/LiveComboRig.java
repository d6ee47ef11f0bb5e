package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.swing.SwingBindings;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.swing.JComboBox;

/** A combo box whose items are live rows. */
final class LiveComboRig extends Rig<Thing> {
  private final JComboBox<Thing> box = new JComboBox<>();
  private final Things things;

  LiveComboRig(Random random, boolean repeatsKeys) {
    super(random);
    things = new Things(this, repeatsKeys);
  }

  @Override
  void build() {
    things.addMoves();
    SwingBindings.choice(loop, box, binding);
    newModel();
    move("new model", this::newModel);
    move("write", this::write);
    move("choose", this::choose);
  }

  private void newModel() {
    box.setModel(SwingBindings.comboBoxModel(loop, loop.watch(() -> things.all), row -> row.key));
  }

  private void write() {
    frame();
    value = random.nextInt(5) == 0 ? null : any(things.all);
    frame();
  }

  private void choose() {
    int index = random.nextInt(box.getItemCount());
    if (index != box.getSelectedIndex()) {
      expectEdit(box.getItemAt(index));
      box.setSelectedIndex(index);
    }
  }

  @Override
  void checkShown() {
    List<Thing> items = IntStream.range(0, box.getItemCount()).mapToObj(box::getItemAt).toList();
    assertThat(items).isEqualTo(things.all);
    Thing shown = (Thing) box.getSelectedItem();
    if (value == null || items.contains(value)) {
      assertThat(shown).isSameAs(value);
    } else if (items.stream().anyMatch(item -> item.key != null && item.key.equals(value.key))) {
      assertThat(items).contains(shown);
      assertThat(shown.key).isEqualTo(value.key);
    } else if (value.key != null) {
      assertThat(shown).as("the choice, after its row has gone").isNull();
    }
  }
}
