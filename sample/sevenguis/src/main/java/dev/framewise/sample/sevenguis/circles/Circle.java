package dev.framewise.sample.sevenguis.circles;

import dev.framewise.Tracked;

/** Plain data. It is tracked, so setting its diameter is an edit of the drawing that holds it. */
@Tracked
final class Circle {
  final int x;
  final int y;
  int diameter = 60;

  Circle(int x, int y) {
    this.x = x;
    this.y = y;
  }

  double distanceTo(int pointX, int pointY) {
    return Math.hypot(x - pointX, y - pointY);
  }
}
