package dev.framewise.tests.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.SceneScope;
import dev.framewise.Scope;
import dev.framewise.swing.Column;
import dev.framewise.swing.SwingBindings;
import java.awt.event.InputMethodEvent;
import java.lang.ref.WeakReference;
import java.text.AttributedString;
import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JFormattedTextField;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is typed and not yet committed reaches an autosave, whatever ends its binding. */
class LeavingTest {
  static class Note {
    @Published String text = "1";
    final List<String> saved = new ArrayList<>();

    @OnChange(value = "text", debounceMillis = 600_000)
    void autosave(String now) {
      saved.add(now);
    }
  }

  enum Control {
    FIELD,
    FORMATTED_FIELD,
    SPINNER,
    COMBO_BOX,
    CELL;

    /** Binds such a control, and returns the field in which a person types. */
    JTextField bind(Scope scope, LeavingTest_NoteObserver note) {
      switch (this) {
        case SPINNER -> {
          JSpinner spinner = new JSpinner();
          SwingBindings.value(
              scope, spinner, note.textBinding().map(Integer::valueOf, Object::toString));
          return ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField();
        }
        case COMBO_BOX -> {
          JComboBox<String> box = new JComboBox<>();
          box.setEditable(true);
          SwingBindings.choice(scope, box, note.textBinding());
          return (JTextField) box.getEditor().getEditorComponent();
        }
        case CELL -> {
          Column<String> column =
              Column.of("Text", String.class, row -> row, (row, text) -> note.model().text = text);
          JTable table =
              new JTable(
                  SwingBindings.tableModel(
                      scope, note.textValue().map(List::of), row -> 0, List.of(column)));
          table.editCellAt(0, 0);
          return (JTextField) table.getEditorComponent();
        }
        default -> {
          JTextField field =
              this == FIELD ? new JTextField() : new JFormattedTextField(new DecimalFormat());
          SwingBindings.textOnCommit(scope, field, note.textBinding());
          return field;
        }
      }
    }
  }

  private final ManualLoop loop = FrameLoop.manual();
  private final SceneScope scene = loop.newScene();
  private final Note note = new Note();
  private final LeavingTest_NoteObserver observer = LeavingTest_NoteObserver.of(scene, note);

  @AfterEach
  void closeLoop() {
    loop.close();
  }

  private void typeAndEnd(Control control, Scope scope, Runnable end) {
    JTextField field = control.bind(scope, observer);
    loop.tick();
    field.setText("42");
    loop.tick();
    assertThat(note.text).isEqualTo("1");
    end.run();
  }

  @ParameterizedTest
  @EnumSource
  void whenTheSceneCloses(Control control) {
    typeAndEnd(control, scene, scene::close);
    loop.tick();
    assertThat(note.saved).containsExactly("42");
  }

  @ParameterizedTest
  @EnumSource
  void whenTheLoopCloses(Control control) {
    typeAndEnd(control, loop, loop::close);
    assertThat(note.saved).containsExactly("42");
  }

  @ParameterizedTest
  @EnumSource
  void whenOnlyTheObserverCloses(Control control) {
    typeAndEnd(control, loop, observer::close);
    loop.tick();
    assertThat(note.saved).containsExactly("42");
  }

  @ParameterizedTest
  @EnumSource
  void aControlInWhichNothingWasTypedTakesNoWriteBack(Control control) {
    control.bind(scene, observer);
    loop.tick();
    note.text = "2";
    scene.close();
    loop.tick();
    assertThat(note.saved).containsExactly("2");
  }

  @Test
  void whatAnInputMethodIsComposingCountsAsItStands() {
    JTextField field = Control.FIELD.bind(scene, observer);
    field.setCaretPosition(1);
    field.dispatchEvent(
        new InputMethodEvent(
            field,
            InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
            new AttributedString("に").getIterator(),
            0,
            null,
            null));
    scene.close();
    loop.tick();
    assertThat(note.saved).containsExactly("1に");
  }

  @Test
  void anObserverThatLivesOnHoldsNoControlOfAClosedScene() throws Exception {
    SceneScope brief = loop.newScene();
    WeakReference<JTextField> field = new WeakReference<>(Control.FIELD.bind(brief, observer));
    brief.close();
    loop.tick();
    for (int i = 0; i < 20 && !field.refersTo(null); i++) {
      HostedCase.run(() -> {}); // A queued repaint holds the field.
      System.gc();
    }
    assertThat(field.get()).isNull();
  }
}
