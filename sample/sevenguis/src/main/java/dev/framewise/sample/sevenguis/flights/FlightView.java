package dev.framewise.sample.sevenguis.flights;

import dev.framewise.Scope;
import dev.framewise.sample.sevenguis.layout.Form;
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

    JTextField outward = new JTextField(22);
    SwingBindings.text(scope, outward, model.outwardDraft.text());
    SwingBindings.error(scope, outward, model.outwardError);

    JTextField back = new JTextField();
    SwingBindings.text(scope, back, model.backDraft.text());
    SwingBindings.error(scope, back, booker.backErrorValue());
    SwingBindings.enabled(scope, back, booker.returningValue());

    JButton book = new JButton("Book");
    SwingBindings.enabled(scope, book, booker.bookableValue());
    book.addActionListener(event -> JOptionPane.showMessageDialog(book, model.confirmation()));

    JLabel problem = new JLabel();
    problem.setForeground(UIManager.getColor("Actions.Red"));
    problem.setPreferredSize(outward.getPreferredSize());
    SwingBindings.label(scope, problem, booker.problemValue());

    return new Form()
        .row("Flight", kind)
        .row("Departure", outward)
        .row("Return", back)
        .row("", problem)
        .row("", Form.line(book))
        .panel();
  }
}
