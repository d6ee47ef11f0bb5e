package dev.framewise.tests.graph;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.ObserverOptions;
import dev.framewise.tests.graph.NaiveGraph.Seen;
import dev.framewise.tests.graph.Node.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;

/** A few nodes in a loop, and random edits of them, each of which leaves a legal graph. */
final class RandomGraph {
  enum Sweeping {
    ALL,
    NONE,
    SOME
  }

  final ManualLoop loop = FrameLoop.manual();
  final NaiveGraph naive = new NaiveGraph();
  final List<Node> nodes = new ArrayList<>();
  final List<String> story = new ArrayList<>();
  final Random random;
  private final Map<Node, NodeObserver> observers = new HashMap<>();

  RandomGraph(long seed, Sweeping sweeping, boolean cycles, Consumer<Event> calls) {
    random = new Random(seed);
    loop.provide(String.class, "loop");
    for (int id = 0, count = 3 + random.nextInt(8); id < count; id++) {
      boolean swept =
          sweeping == Sweeping.ALL || (sweeping == Sweeping.SOME && random.nextBoolean());
      if (id % 3 == 0) {
        nodes.add(
            swept
                ? new Node.Provider(id, calls, !cycles)
                : new Node.UnsweptProvider(id, calls, !cycles));
      } else {
        nodes.add(swept ? new Node(id, calls, !cycles) : new Node.Unswept(id, calls, !cycles));
      }
    }
  }

  Node anyNode() {
    return nodes.get(random.nextInt(nodes.size()));
  }

  /** Opens an observer of a node that has neither one nor a parent, if it finds one. */
  boolean openAny() {
    Node node = anyNode();
    Seen seen = naive.seen.get(node);
    if (observers.containsKey(node) || (seen != null && seen.parent() != null)) {
      return false;
    }
    story.add("open " + node);
    observers.put(node, NodeObserver.of(loop, node));
    naive.opened.add(node);
    return true;
  }

  void edit() {
    Node node = anyNode();
    Node other = anyNode();
    switch (random.nextInt(12)) {
      case 0, 1, 2 -> {
        if (!NaiveGraph.reach(List.of(other), each -> each.children).contains(node)) {
          disown(other);
          write(
              node,
              "adopts " + other,
              () -> node.children.add(random.nextInt(node.children.size() + 1), other));
        }
      }
      case 3 -> disown(node);
      case 4 -> {
        if (!node.deep || node.id < other.id) {
          write(node, "observes " + other, () -> node.observed.add(other));
        }
      }
      case 5 -> {
        if (!node.observed.isEmpty()) {
          write(node, "drops " + node.observed.get(0), () -> node.observed.remove(0));
        }
      }
      case 6 -> write(node, "toggles its children", () -> node.showing = !node.showing);
      case 7 -> toggleHidden(node);
      case 8 -> {
        if (naive.opened.remove(node)) {
          story.add("close " + node);
          observers.remove(node).close();
        }
      }
      case 9 -> {
        if (node instanceof Node.Provider provider) {
          write(node, "offers " + other, () -> provider.offered = other.toString());
        }
      }
      default -> write(node, "= " + other.id, () -> node.value = other.id);
    }
  }

  private void disown(Node child) {
    for (Node node : nodes) {
      if (node.children.contains(child)) {
        write(node, "disowns " + child, () -> node.children.remove(child));
      }
    }
  }

  private void toggleHidden(Node node) {
    if (node.self == null) {
      return;
    }
    story.add("hide or show " + node);
    if (naive.hidden.remove(node)) {
      node.self.show();
    } else {
      naive.hidden.add(node);
      node.self.hide();
    }
  }

  private void write(Node node, String what, Runnable edit) {
    story.add(node + " " + what);
    if (node.self != null && node.getClass().isAnnotationPresent(ObserverOptions.class)) {
      node.self.update(model -> edit.run());
    } else {
      edit.run();
    }
  }
}
