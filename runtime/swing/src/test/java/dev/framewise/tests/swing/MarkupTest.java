package dev.framewise.tests.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.swing.Column;
import dev.framewise.swing.SwingBindings;
import dev.framewise.tests.swing.Form.Row;
import java.awt.Component;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.ListCellRenderer;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableModel;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MarkupTest extends ManualCase {
  private static final String TEXT = "<html><b>bold</b>";

  private final TableModel model =
      SwingBindings.tableModel(
          loop, observer.rowsValue(), Row::id, List.of(Column.of("Name", String.class, Row::name)));

  @BeforeEach
  void fill() {
    form.text = TEXT;
    form.rows.add(new Row(1, TEXT));
    loop.tick();
  }

  private static boolean isMarkup(Component shown) {
    assertThat(((JLabel) shown).getText()).isEqualTo(TEXT);
    return ((JComponent) shown).getClientProperty(BasicHTML.propertyKey) != null;
  }

  private static boolean isMarkup(ListCellRenderer<? super String> renderer) {
    return isMarkup(renderer.getListCellRendererComponent(new JList<>(), TEXT, 0, false, false));
  }

  private static Component cell(JTable table) {
    return table.prepareRenderer(table.getCellRenderer(0, 0), 0, 0);
  }

  @Test
  void aLabelShowsTextEvenIfItHadTheSameAsMarkup() {
    JLabel label = new JLabel(TEXT);
    SwingBindings.label(loop, label, observer.textValue());
    assertThat(isMarkup(label)).isFalse();
  }

  @Test
  void aTableShowsTextWheneverItGotItsModel() {
    JTable later = new JTable();
    later.setModel(model);
    assertThat(isMarkup(cell(later))).isFalse();
    assertThat(isMarkup(cell(new JTable(model)))).isFalse();
  }

  @Test
  void aListAndAComboBoxShowTextAlsoWithANewLookAndFeel() {
    JList<String> list =
        new JList<>(SwingBindings.listModel(loop, observer.textValue().map(List::of), row -> row));
    JComboBox<String> box = new JComboBox<>();
    SwingBindings.selection(loop, list, observer.textBinding());
    SwingBindings.choice(loop, box, observer.textBinding());
    for (int round = 0; round < 2; round++) {
      assertThat(isMarkup(list.getCellRenderer())).isFalse();
      assertThat(isMarkup(box.getRenderer())).isFalse();
      list.updateUI();
      box.updateUI();
    }
  }

  @Test
  void aRendererOfTheProgramsOwnKeepsItsMarkup() {
    JTable table = new JTable();
    table.setDefaultRenderer(String.class, new DefaultTableCellRenderer() {});
    table.setModel(model);
    assertThat(isMarkup(cell(table))).isTrue();
  }
}
