package dev.framewise.sample.sevenguis.circles;

import static javax.swing.JOptionPane.DEFAULT_OPTION;
import static javax.swing.JOptionPane.PLAIN_MESSAGE;

import dev.framewise.Binding;
import dev.framewise.History;
import dev.framewise.SceneScope;
import dev.framewise.Scope;
import dev.framewise.sample.sevenguis.widgets.Controls;
import dev.framewise.swing.SwingBindings;
import java.awt.BorderLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;

/** The Swing view of the circle drawer. */
public final class DrawingView extends MouseAdapter {
  private final Drawing drawing = new Drawing();
  private final DrawingCanvas canvas = new DrawingCanvas(drawing);
  private final JPopupMenu menu = new JPopupMenu();
  private final History history;

  private DrawingView(Scope scope) {
    history = DrawingObserver.of(scope, drawing).history();
    DrawingCanvasObserver.of(scope, canvas);
    canvas.addMouseListener(this);
    canvas.addMouseMotionListener(this);
    menu.add("Adjust diameter…")
        .addActionListener(event -> adjust(scope, drawing.circles.get(drawing.selected())));
  }

  public static JComponent create(Scope scope) {
    DrawingView view = new DrawingView(scope);

    JButton undo = Controls.button(scope, "Undo", view.history.canUndo(), view.history::undo);
    JButton redo = Controls.button(scope, "Redo", view.history.canRedo(), view.history::redo);

    JPanel panel = new JPanel(new BorderLayout(0, 12));
    panel.add(Controls.line(undo, redo), BorderLayout.NORTH);
    panel.add(view.canvas);
    return panel;
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    if (!menu.isVisible()) {
      drawing.pointAt(event.getX(), event.getY());
    }
  }

  @Override
  public void mousePressed(MouseEvent event) {
    drawing.pointAt(event.getX(), event.getY());
    if (SwingUtilities.isLeftMouseButton(event) && !event.isPopupTrigger()) {
      drawing.click(event.getX(), event.getY());
    } else if (drawing.selected() != Drawing.NONE) {
      menu.show(canvas, event.getX(), event.getY());
    }
  }

  /** The scene lasts as long as the dialog, and its end ends the binding and the undo step. */
  private void adjust(Scope scope, Circle circle) {
    try (SceneScope scene = scope.loop().newScene()) {
      scene.own(history.group());
      JSlider slider = new JSlider(10, 300);
      Binding<Integer> diameter = scene.binding(() -> circle.diameter, d -> circle.diameter = d);
      SwingBindings.value(scene, slider, diameter);

      Object[] content = {"Circle at (%d, %d)".formatted(circle.x, circle.y), slider};
      Object[] noButtons = {};
      JOptionPane.showOptionDialog(
          canvas, content, "Adjust diameter", DEFAULT_OPTION, PLAIN_MESSAGE, null, noButtons, null);
    }
  }
}
