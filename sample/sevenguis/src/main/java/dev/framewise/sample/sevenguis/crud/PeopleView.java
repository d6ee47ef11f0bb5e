package dev.framewise.sample.sevenguis.crud;

import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import dev.framewise.sample.sevenguis.layout.Form;
import dev.framewise.swing.SwingBindings;
import java.awt.BorderLayout;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;

/** The Swing view of the list of people. */
public final class PeopleView {
  private PeopleView() {}

  public static JComponent create(Scope scope) {
    People model = People.examples();
    PeopleObserver people = PeopleObserver.of(scope, model);

    JList<Person> list =
        new JList<>(SwingBindings.listModel(scope, people.shownValue(), Person::id));
    SwingBindings.selection(scope, list, people.selectedIdBinding());
    DefaultListCellRenderer plainText = new DefaultListCellRenderer();
    plainText.putClientProperty("html.disable", true);
    list.setCellRenderer(plainText);

    JPanel left = new Form().row("Filter prefix", field(scope, people.prefixBinding())).panel();
    left.add(new JScrollPane(list));

    Form form =
        new Form()
            .row("Name", field(scope, people.nameBinding()))
            .row("Surname", field(scope, people.surnameBinding()));

    JPanel buttons =
        Form.line(
            button(scope, "Create", people.canCreateValue(), model::create),
            button(scope, "Update", people.canUpdateValue(), model::update),
            button(scope, "Delete", people.canDeleteValue(), model::delete));

    JPanel view = new JPanel(new BorderLayout(16, 12));
    view.add(left);
    view.add(form.panel(), BorderLayout.EAST);
    view.add(buttons, BorderLayout.SOUTH);
    return view;
  }

  private static JTextField field(Scope scope, Binding<String> text) {
    JTextField field = new JTextField(12);
    SwingBindings.text(scope, field, text);
    return field;
  }

  private static JButton button(Scope scope, String text, LiveValue<Boolean> can, Runnable action) {
    JButton button = new JButton(text);
    SwingBindings.enabled(scope, button, can);
    button.addActionListener(event -> action.run());
    return button;
  }
}
