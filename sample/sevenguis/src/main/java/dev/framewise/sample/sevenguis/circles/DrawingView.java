package dev.framewise.sample.sevenguis.circles;

import dev.framewise.History;
import dev.framewise.SceneScope;
import dev.framewise.Scope;
import dev.framewise.sample.sevenguis.layout.Form;
import dev.framewise.swing.SwingBindings;
import dev.framewise.swing.SwingLoop;
import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.KeyStroke;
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

    JButton undo = new JButton("Undo");
    SwingBindings.enabled(scope, undo, view.history.canUndo());
    undo.addActionListener(event -> view.history.undo());

    JButton redo = new JButton("Redo");
    SwingBindings.enabled(scope, redo, view.history.canRedo());
    redo.addActionListener(event -> view.history.redo());

    JPanel panel = new JPanel(new BorderLayout(0, 12));
    panel.add(Form.line(undo, redo), BorderLayout.NORTH);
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

  /** The dialog has a scene of its own, whose end ends the binding and the undo step. */
  private void adjust(Scope scope, Circle circle) {
    JDialog dialog =
        new JDialog(
            SwingUtilities.getWindowAncestor(canvas),
            "Adjust diameter",
            Dialog.DEFAULT_MODALITY_TYPE);
    SceneScope scene = SwingLoop.scene(scope.loop(), dialog);
    scene.own(history.group());

    JSlider slider = new JSlider(10, 300);
    SwingBindings.value(
        scene, slider, scene.binding(() -> circle.diameter, size -> circle.diameter = size));

    JPanel form =
        new Form().row("Circle at (%d, %d)".formatted(circle.x, circle.y), slider).panel();
    form.setBorder(BorderFactory.createEmptyBorder(16, 16, 8, 16));
    dialog.add(form);
    dialog.setDefaultCloseOperation(JDialog.DISPOSE_ON_CLOSE);
    KeyStroke escape = KeyStroke.getKeyStroke("ESCAPE");
    form.registerKeyboardAction(
        event -> dialog.dispose(), escape, JComponent.WHEN_IN_FOCUSED_WINDOW);
    dialog.pack();
    dialog.setLocationRelativeTo(canvas);
    dialog.setVisible(true);
  }
}
