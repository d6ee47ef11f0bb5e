package dev.framewise.jackson.tests;

import java.awt.Point;
import java.util.List;

record Stroke(String pen, List<Point> points) {}
