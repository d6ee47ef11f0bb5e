package dev.framewise.sample.sevenguis.circles;

import dev.framewise.Computed;
import dev.framewise.Published;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Circles, and the one under the pointer. It has no code for undo: its observer's history does. */
final class Drawing {
  static final int NONE = -1;

  @Published final List<Circle> circles = new ArrayList<>();

  @Published(undoable = false)
  int pointedAt = NONE;

  /** The index of the selected circle. An undo may have taken away the one pointed at. */
  @Computed
  int selected() {
    return pointedAt < circles.size() ? pointedAt : NONE;
  }

  /** Selects, of the circles that contain the point, the one whose centre is nearest. */
  void pointAt(int x, int y) {
    pointedAt =
        IntStream.range(0, circles.size())
            .filter(i -> circles.get(i).distanceTo(x, y) < circles.get(i).diameter / 2.0)
            .boxed()
            .min(Comparator.comparingDouble(i -> circles.get(i).distanceTo(x, y)))
            .orElse(NONE);
  }

  /** Draws a circle, unless the point is in one. */
  void click(int x, int y) {
    pointAt(x, y);
    if (pointedAt == NONE) {
      pointedAt = circles.size();
      circles.add(new Circle(x, y));
    }
  }
}
