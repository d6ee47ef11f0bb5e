package dev.framewise.tests.swing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Draft;
import dev.framewise.OnMount;
import dev.framewise.SceneScope;
import dev.framewise.Scope;
import dev.framewise.State;
import dev.framewise.swing.SwingBindings;
import java.awt.event.InputMethodEvent;
import java.io.StringReader;
import java.text.AttributedString;
import java.text.DecimalFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.swing.JButton;
import javax.swing.JFormattedTextField;
import javax.swing.JRootPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTextPane;
import javax.swing.text.AbstractDocument;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultCaret;
import javax.swing.text.DocumentFilter;
import javax.swing.text.JTextComponent;
import javax.swing.text.MaskFormatter;
import javax.swing.text.PlainDocument;
import org.junit.jupiter.api.Test;

class TextTest extends ManualCase {
  static class Late {
    final JTextField field = new JTextField();
    @State String name = "";

    @OnMount
    void mounted(TextTest_LateObserver self) {
      SwingBindings.text(self, field, self.nameBinding());
      name = "loaded";
    }
  }

  private final JTextField field = new JTextField();

  private void bind(String text, int caret) {
    // As on the event thread, where a caret moves with the edits.
    ((DefaultCaret) field.getCaret()).setUpdatePolicy(DefaultCaret.ALWAYS_UPDATE);
    form.text = text;
    SwingBindings.text(loop, field, observer.textBinding());
    loop.tick();
    field.setCaretPosition(caret);
  }

  /** The text, with a bar for the caret. */
  static String shown(JTextComponent control) {
    return new StringBuilder(control.getText()).insert(control.getCaretPosition(), '|').toString();
  }

  @Test
  void aChangeOfTheModelIsShownAndNotEchoed() {
    bind("one two", 4);
    form.text = "zero one two";
    loop.tick();
    assertThat(shown(field)).isEqualTo("zero one |two");
    form.text = "zero one two three";
    loop.tick();
    assertThat(shown(field)).isEqualTo("zero one |two three");
    form.text = null;
    loop.tick();
    loop.tick();
    assertThat(field.getText()).isEmpty();
    assertThat(form.sets).isEmpty();
  }

  @Test
  void anyTextIsPatchedIntoAnyOther() {
    bind("", 0);
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      form.text = Integer.toBinaryString(random.nextInt(64)).substring(1).replace("1", "😀");
      field.setCaretPosition(random.nextInt(field.getText().length() + 1));
      loop.tick();
      assertThat(field.getText()).isEqualTo(form.text);
    }
  }

  @Test
  void theModelSeesNoPassingEmptyText() {
    bind("old", 0);
    field.setText("new");
    loop.tick();
    field.selectAll();
    field.replaceSelection("x");
    loop.tick();
    field.setText("");
    loop.tick();
    assertThat(form.sets).containsExactly("new", "x", "");
  }

  @Test
  void aSettersCorrectionKeepsTheCaret() {
    bind("abcd", 2);
    form.setter = text -> text.toUpperCase(Locale.ROOT);
    field.replaceSelection("x");
    loop.tick();
    assertThat(shown(field)).isEqualTo("ABX|CD");
  }

  @Test
  void aHandlerCanCorrectAnEditBackToTheOldValue() {
    bind("aaa", 1);
    form.handler = text -> "aaa";
    field.replaceSelection("a");
    loop.tick();
    assertThat(shown(field)).isEqualTo("a|aa");
    assertThat(form.sets).containsExactly("aaaa");
  }

  @Test
  void aRefusedEditPutsTheSelectionBack() {
    bind("abcd", 0);
    form.setter = text -> "abcd";
    field.select(1, 3);
    field.replaceSelection("x");
    loop.tick();
    assertThat(field.getText()).isEqualTo("abcd");
    assertThat(field.getSelectedText()).isEqualTo("bc");
  }

  @Test
  void whatASetterThrowsIsAFailureOfTheLoopAndUndoesTheEdit() {
    bind("good", 4);
    form.setter =
        text -> {
          throw new IllegalArgumentException("bad");
        };
    field.replaceSelection("!");
    assertThatThrownBy(loop::tick).hasMessage("bad");
    assertThat(field.getText()).isEqualTo("good");
  }

  @Test
  void aWriteOfTheModelAfterAnEditWins() {
    bind("old", 0);
    field.setText("typed");
    form.text = "written";
    loop.tick();
    assertThat(form.text).isEqualTo("written");
    assertThat(field.getText()).isEqualTo("written");
  }

  @Test
  void bindingAgainEndsTheEarlierBinding() {
    bind("first", 0);
    Form second = new Form();
    SwingBindings.text(loop, field, FormObserver.of(loop, second).textBinding());
    form.text = "unseen";
    loop.tick();
    assertThat(field.getText()).isEmpty();
    field.setText("typed");
    loop.tick();
    assertThat(second.text).isEqualTo("typed");
    assertThat(form.sets).isEmpty();
  }

  @Test
  void aBindingEndsWithItsScopeAfterPassingOnTheLastEdit() {
    SceneScope scene = loop.newScene();
    SwingBindings.text(scene, field, observer.textBinding());
    field.setText("last");
    scene.close();
    field.setText("too late");
    loop.tick();
    assertThat(form.text).isEqualTo("last");
    assertThat(field.getText()).isEqualTo("too late");
    assertThat(loop.dump()).doesNotContain("listener");
  }

  @Test
  void theEndOfAnEarlierScopeLeavesALaterBinding() {
    SceneScope first = loop.newScene();
    Scope second = loop.newScene();
    SwingBindings.text(first, field, observer.textBinding());
    SwingBindings.text(second, field, observer.textBinding());
    first.close();
    form.text = "still bound";
    loop.tick();
    assertThat(field.getText()).isEqualTo("still bound");
  }

  @Test
  void readingIsAnEditAndItsDocumentIsFollowed() throws Exception {
    JTextArea area = new JTextArea();
    SwingBindings.text(loop, area, observer.textBinding());
    area.read(new StringReader("a\nb"), null);
    loop.tick();
    area.append("c");
    loop.tick();
    assertThat(form.sets).containsExactly("a\nb", "a\nbc");
  }

  @Test
  void aNewDocumentIsNoEditAndTakesNothingThatWasTyped() {
    SwingBindings.textOnCommit(loop, field, observer.textBinding());
    field.setText("typed");
    field.setDocument(new PlainDocument());
    loop.tick();
    assertThat(form.sets).containsExactly("typed");
    assertThat(field.getText()).isEqualTo("typed");
  }

  @Test
  void aSetterMayEditTheControlItself() {
    bind("old", 0);
    form.setter =
        text -> {
          field.setText(text.strip());
          return text.strip();
        };
    field.setText(" new ");
    loop.tick();
    assertThat(List.of(form.text, field.getText())).containsOnly("new");
  }

  @Test
  void aMaskAndAFilterThatRefusePiecesShowEveryText() throws Exception {
    JTextField masked = new JFormattedTextField(new MaskFormatter("###"));
    ((AbstractDocument) field.getDocument())
        .setDocumentFilter(
            new DocumentFilter() {
              @Override
              public void replace(FilterBypass to, int at, int length, String text, AttributeSet as)
                  throws BadLocationException {
                if (text.length() == 3) {
                  to.replace(at, length, text, as);
                }
              }
            });
    bind("123", 0);
    SwingBindings.text(loop, masked, observer.textBinding());
    for (String text : List.of("113", "311", "312")) {
      form.text = text;
      loop.tick();
      assertThat(List.of(field.getText(), masked.getText())).containsOnly(text);
    }
    assertThat(form.sets).isEmpty();
  }

  @Test
  void settingAFormattedFieldsValueIsAnEdit() {
    JFormattedTextField number = new JFormattedTextField(new DecimalFormat("000"));
    SwingBindings.text(loop, number, observer.textBinding());
    number.setValue(7);
    assertThat(form.sets).containsExactly("007");
  }

  @Test
  void aStyledPaneKeepsItsCaret() {
    JTextPane pane = new JTextPane();
    form.text = "abcd";
    SwingBindings.text(loop, pane, observer.textBinding());
    pane.setCaretPosition(2);
    form.text = "abcde";
    loop.tick();
    assertThat(shown(pane)).isEqualTo("ab|cde");
    assertThat(form.sets).isEmpty();
  }

  @Test
  void whatAMountHookWritesAfterBindingIsShown() {
    Late late = new Late();
    TextTest_LateObserver.of(loop, late);
    loop.tick();
    assertThat(late.field.getText()).isEqualTo("loaded");
  }

  @Test
  void aDraftKeepsWhatWasTypedAndMarksItsError() {
    Draft<Integer> draft = observer.numberBinding().asText(String::valueOf, Integer::valueOf);
    SwingBindings.text(loop, field, draft.text());
    SwingBindings.error(loop, field, draft.error());
    field.setText("007");
    loop.tick();
    assertThat(form.number).isEqualTo(7);
    assertThat(field.getText()).isEqualTo("007");
    field.setText("7x");
    loop.tick();
    assertThat(field.getText()).isEqualTo("7x");
    assertThat(field.getToolTipText()).contains("7x");
    form.number = 8;
    loop.tick();
    assertThat(field.getText()).isEqualTo("8");
    assertThat(field.getToolTipText()).isNull();
  }

  @Test
  void aCommittingFieldSetsOnEnterAndStillPressesTheDefaultButton() {
    JRootPane root = new JRootPane();
    JButton ok = new JButton();
    ok.addActionListener(event -> form.sets.add("pressed"));
    root.getContentPane().add(field);
    root.setDefaultButton(ok);
    SwingBindings.textOnCommit(loop, field, observer.textBinding());
    field.setText("typed");
    loop.tick();
    assertThat(field.getText()).isEqualTo("typed");
    assertThat(form.sets).isEmpty();
    field.postActionEvent();
    field.setText("typed on");
    loop.tick();
    assertThat(form.sets).containsExactly("typed", "pressed");
    assertThat(field.getText()).isEqualTo("typed on");
    form.text = "elsewhere";
    loop.tick();
    assertThat(field.getText()).isEqualTo("elsewhere");
  }

  @Test
  void theModelHasANewTextWhenSetTextReturns() {
    bind("old", 0);
    field.setText("new");
    assertThat(form.text).isEqualTo("new");
    field.replaceSelection("er");
    assertThat(form.sets).containsExactly("new", "newer");
  }

  @Test
  void unfinishedTextOfAnInputMethodIsNoEditOffTheEventThreadEither() {
    bind("ab", 1);
    compose("に", 0);
    loop.tick();
    assertThat(field.getText()).isEqualTo("aにb");
    assertThat(form.sets).isEmpty();
  }

  @Test
  void whatAnInputMethodFinishesGoesToTheObjectInWhichItBegan() {
    String[] first = {"a"};
    String[] second = {"b"};
    String[][] subject = {first};
    SwingBindings.text(
        loop,
        field,
        loop.watch(() -> subject[0]).property(row -> row[0], (row, next) -> row[0] = next));
    ((DefaultCaret) field.getCaret()).setUpdatePolicy(DefaultCaret.ALWAYS_UPDATE);
    field.setCaretPosition(1);
    compose("に", 0);
    loop.tick();

    subject[0] = second;
    loop.tick();
    compose("二", 1);
    loop.tick();

    assertThat(List.of(first[0], second[0], field.getText())).containsExactly("a二", "b", "b");
  }

  private void compose(String text, int committed) {
    field.dispatchEvent(
        new InputMethodEvent(
            field,
            InputMethodEvent.INPUT_METHOD_TEXT_CHANGED,
            new AttributedString(text).getIterator(),
            committed,
            null,
            null));
  }
}
