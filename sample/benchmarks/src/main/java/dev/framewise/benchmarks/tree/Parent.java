package dev.framewise.benchmarks.tree;

import dev.framewise.Child;
import java.util.ArrayList;
import java.util.List;

/** Owns the children. */
final class Parent {
  @Child final List<Part> parts = new ArrayList<>();
}
