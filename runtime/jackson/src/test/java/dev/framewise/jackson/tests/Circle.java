package dev.framewise.jackson.tests;

class Circle extends Figure {
  double radius;
}
