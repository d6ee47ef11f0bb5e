package dev.framewise.sample.sevenguis.crud;

import dev.framewise.Scope;
import dev.framewise.sample.sevenguis.widgets.Controls;
import dev.framewise.sample.sevenguis.widgets.Grid;
import dev.framewise.swing.SwingBindings;
import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;

/** The Swing view of the list of people. */
public final class PeopleView {
  private PeopleView() {}

  public static JComponent create(Scope scope) {
    People model = new People();
    PeopleObserver people = PeopleObserver.of(scope, model);

    JList<Person> list =
        new JList<>(SwingBindings.listModel(scope, people.shownValue(), p -> p.id));
    SwingBindings.selection(scope, list, people.selectedIdBinding());

    JTextField prefix = Controls.field(scope, 12, people.prefixBinding());
    JPanel left = new Grid().row("Filter prefix", prefix).panel();
    left.add(new JScrollPane(list));

    Grid form =
        new Grid()
            .row("Name", Controls.field(scope, 12, model.name))
            .row("Surname", Controls.field(scope, 12, model.surname));

    JPanel buttons =
        Controls.line(
            Controls.button(scope, "Create", model.form.valid(), model::create),
            Controls.button(scope, "Update", scope.watch(model::canUpdate), model.form::commit),
            Controls.button(scope, "Delete", scope.watch(model::canDelete), model::delete));

    JPanel view = new JPanel(new BorderLayout(16, 12));
    view.add(left);
    view.add(form.panel(), BorderLayout.EAST);
    view.add(buttons, BorderLayout.SOUTH);
    return view;
  }
}
