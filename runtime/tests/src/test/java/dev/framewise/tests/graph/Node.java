package dev.framewise.tests.graph;

import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.Environment;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.OnMount;
import dev.framewise.OnUnmount;
import dev.framewise.OnWillDisappear;
import dev.framewise.Provide;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A model with every kind of edge, which records all that is called on it. */
class Node {
  record Event(String kind, int node, String values) {}

  final int id;
  final Consumer<Event> trace;

  /** Whether {@link #total} adds up the totals of what it observes, or only their values. */
  final boolean deep;

  @Published int value;
  @State boolean showing = true;

  @Child(visible = "showing")
  final List<Node> children = new ArrayList<>();

  @Observed final List<Node> observed = new ArrayList<>();
  @Environment String theme;

  int kept;

  /** Holds nothing, and is null while the node is not mounted. */
  NodeObserver self;

  Node(int id, Consumer<Event> trace, boolean deep) {
    this.id = id;
    this.trace = trace;
    this.deep = deep;
  }

  /** Offers a theme of its own to its descendants. */
  static class Provider extends Node {
    @Provide String offered = "first of " + id;

    Provider(int id, Consumer<Event> trace, boolean deep) {
      super(id, trace, deep);
    }
  }

  @ObserverOptions(sweep = false)
  static class Unswept extends Node {
    Unswept(int id, Consumer<Event> trace, boolean deep) {
      super(id, trace, deep);
    }
  }

  @ObserverOptions(sweep = false)
  static class UnsweptProvider extends Provider {
    UnsweptProvider(int id, Consumer<Event> trace, boolean deep) {
      super(id, trace, deep);
    }
  }

  private void log(String kind, String values) {
    trace.accept(new Event(kind, id, values));
  }

  @Computed
  int total() {
    kept = value + observed.stream().mapToInt(other -> deep ? other.kept : other.value).sum();
    return kept;
  }

  @OnMount
  void mount(NodeObserver observer) {
    self = observer;
    log("mount", "");
  }

  @OnAppear
  void appear() {
    log("appear", "");
  }

  @OnWillDisappear
  void willDisappear() {
    log("willDisappear", "");
  }

  @OnDisappear
  void disappear() {
    log("disappear", "" + value);
  }

  @OnUnmount
  void unmount() {
    self = null;
    log("unmount", "");
  }

  @Render
  void render() {
    log("render", value + " " + kept + " " + theme);
  }

  @OnChange("value")
  void valueChanged(int before, int after) {
    log("value", before + " " + after);
  }

  @OnChange("total")
  void totalChanged(int before, int after) {
    log("total", before + " " + after);
  }

  @OnChange("theme")
  void themeChanged(String before, String after) {
    log("theme", before + " " + after);
  }

  @Override
  public String toString() {
    return "#" + id;
  }
}
