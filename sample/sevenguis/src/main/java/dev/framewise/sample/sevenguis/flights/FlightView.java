package dev.framewise.sample.sevenguis.flights;

import dev.framewise.LiveValue;
import dev.framewise.Scope;
import dev.framewise.sample.sevenguis.widgets.Controls;
import dev.framewise.sample.sevenguis.widgets.Grid;
import dev.framewise.swing.SwingBindings;
import java.time.LocalDate;
import java.time.ZoneId;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JTextField;
import javax.swing.UIManager;

/** The Swing view of the flight booker. */
public final class FlightView {
  private FlightView() {}

  public static JComponent create(Scope scope) {
    FlightBooker model = new FlightBooker(LocalDate.now(ZoneId.systemDefault()));
    FlightBookerObserver booker = FlightBookerObserver.of(scope, model);

    JComboBox<FlightBooker.Kind> kind = new JComboBox<>(FlightBooker.Kind.values());
    SwingBindings.choice(scope, kind, booker.kindBinding());

    JTextField outward = Controls.field(scope, 22, model.outwardDraft.text());
    SwingBindings.error(scope, outward, model.outwardDraft.error());

    JTextField back = Controls.field(scope, 22, model.backDraft.text());
    SwingBindings.error(scope, back, scope.watch(model::backError));
    SwingBindings.enabled(scope, back, booker.returningValue());

    JLabel problem = new JLabel();
    problem.setForeground(UIManager.getColor("Actions.Red"));
    problem.setPreferredSize(outward.getPreferredSize());
    SwingBindings.label(scope, problem, scope.watch(model::problem));

    LiveValue<Boolean> bookable = scope.watch(model::problem).map(String::isEmpty);
    Runnable confirm = () -> JOptionPane.showMessageDialog(kind, model.confirmation());
    JButton book = Controls.button(scope, "Book", bookable, confirm);

    return new Grid()
        .row("Flight", kind)
        .row("Departure", outward)
        .row("Return", back)
        .row("", problem)
        .row("", Controls.line(book))
        .panel();
  }
}
