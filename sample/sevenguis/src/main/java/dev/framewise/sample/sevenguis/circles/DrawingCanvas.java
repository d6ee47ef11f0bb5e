package dev.framewise.sample.sevenguis.circles;

import dev.framewise.Observed;
import dev.framewise.Render;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import javax.swing.BorderFactory;
import javax.swing.JPanel;

/** A component can be a model too: this one repaints whenever the drawing changes. */
@SuppressWarnings("serial") // It is never serialised.
final class DrawingCanvas extends JPanel {
  @Observed final Drawing drawing;

  DrawingCanvas(Drawing drawing) {
    this.drawing = drawing;
    setBackground(Color.WHITE);
    setBorder(BorderFactory.createLineBorder(Color.LIGHT_GRAY));
    setPreferredSize(new Dimension(480, 320));
  }

  @Render
  void render() {
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    if (drawing.selected() != Drawing.NONE) {
      g.setColor(Color.LIGHT_GRAY);
      g.fill(shape(drawing.circles.get(drawing.selected())));
    }
    g.setColor(Color.DARK_GRAY);
    drawing.circles.forEach(circle -> g.draw(shape(circle)));
    g.dispose();
  }

  private static Shape shape(Circle circle) {
    double size = circle.diameter;
    return new Ellipse2D.Double(circle.x - size / 2, circle.y - size / 2, size, size);
  }
}
