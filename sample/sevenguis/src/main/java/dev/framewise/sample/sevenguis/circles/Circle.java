package dev.framewise.sample.sevenguis.circles;

record Circle(int x, int y, int diameter) {
  double distanceTo(int pointX, int pointY) {
    return Math.hypot(x - pointX, y - pointY);
  }

  Circle withDiameter(int diameter) {
    return new Circle(x, y, diameter);
  }
}
