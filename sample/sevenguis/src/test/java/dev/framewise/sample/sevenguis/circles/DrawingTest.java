package dev.framewise.sample.sevenguis.circles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.Subscription;
import org.junit.jupiter.api.Test;

class DrawingTest {
  final ManualLoop loop = FrameLoop.builder().verify(true).manual();
  final Drawing drawing = new Drawing();
  final History history = DrawingObserver.of(loop, drawing).history();

  void click(int x, int y) {
    drawing.click(x, y);
    loop.tick();
  }

  @Test
  void aClickInACircleSelectsTheNearestAndDrawsNone() {
    click(100, 100);
    click(140, 100);
    click(115, 100);
    assertThat(drawing.circles).hasSize(2);
    assertThat(drawing.selected()).isZero();
    drawing.pointAt(125, 100);
    assertThat(drawing.selected()).isOne();
  }

  @Test
  void movingThePointerIsNoStep() {
    click(100, 100);
    drawing.pointAt(0, 0);
    loop.tick();
    drawing.pointAt(100, 100);
    loop.tick();
    history.undo();
    assertThat(drawing.circles).isEmpty();
    assertThat(drawing.selected()).isEqualTo(Drawing.NONE);
  }

  @Test
  void aWholeAdjustmentIsOneStep() {
    click(100, 100);
    Circle circle = drawing.circles.get(0);
    Subscription adjustment = history.group();
    for (int diameter = 61; diameter <= 90; diameter++) {
      circle.diameter = diameter;
      loop.tick();
    }
    adjustment.close();
    history.undo();
    assertThat(drawing.circles).containsExactly(circle);
    assertThat(circle.diameter).isEqualTo(60);
    history.redo();
    assertThat(circle.diameter).isEqualTo(90);
  }
}
