package dev.framewise.sample.sevenguis.timer;

import dev.framewise.Scope;
import dev.framewise.sample.sevenguis.layout.Form;
import dev.framewise.swing.SwingBindings;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JProgressBar;
import javax.swing.JSlider;

/** The Swing view of the timer. */
public final class StopwatchView {
  private StopwatchView() {}

  public static JComponent create(Scope scope) {
    StopwatchObserver watch = StopwatchObserver.of(scope, new Stopwatch());

    JProgressBar gauge = new JProgressBar(0, 1000);
    SwingBindings.value(scope, gauge, watch.permilleValue());

    JLabel elapsed = new JLabel();
    SwingBindings.label(scope, elapsed, watch.captionValue());

    JSlider limit = new JSlider(0, 30_000);
    SwingBindings.value(scope, limit, watch.limitMillisBinding());

    JButton reset = new JButton("Reset");
    reset.addActionListener(event -> watch.model().reset());

    return new Form()
        .row("Elapsed", gauge)
        .row("", elapsed)
        .row("Duration", limit)
        .row("", Form.line(reset))
        .panel();
  }
}
