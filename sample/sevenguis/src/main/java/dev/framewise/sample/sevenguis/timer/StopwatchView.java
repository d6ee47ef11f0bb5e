package dev.framewise.sample.sevenguis.timer;

import dev.framewise.Scope;
import dev.framewise.sample.sevenguis.widgets.Controls;
import dev.framewise.sample.sevenguis.widgets.Grid;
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
    StopwatchObserver watch = StopwatchObserver.of(scope, new Stopwatch(scope.loop()));

    JProgressBar gauge = new JProgressBar(0, 1000);
    SwingBindings.value(scope, gauge, watch.permilleValue());

    JLabel elapsed = new JLabel();
    SwingBindings.label(scope, elapsed, watch.captionValue());

    JSlider limit = new JSlider(0, 30_000);
    SwingBindings.value(scope, limit, watch.limitMillisBinding());

    JButton reset = new JButton("Reset");
    reset.addActionListener(event -> watch.model().reset());

    return new Grid()
        .row("Elapsed", gauge)
        .row("", elapsed)
        .row("Duration", limit)
        .row("", Controls.line(reset))
        .panel();
  }
}
