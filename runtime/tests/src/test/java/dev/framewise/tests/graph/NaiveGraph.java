package dev.framewise.tests.graph;

import dev.framewise.tests.graph.Node.Event;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a frame should do, worked out from scratch from the nodes' fields. */
final class NaiveGraph {
  /** How a frame left a mounted node. */
  record Seen(
      int value,
      int total,
      String theme,
      boolean showing,
      List<Node> children,
      List<Node> observed,
      Node parent,
      boolean visible) {}

  final Set<Node> opened = new LinkedHashSet<>();
  final Set<Node> hidden = new HashSet<>();
  Map<Node, Seen> seen = new LinkedHashMap<>();

  private final Set<Node> neverRendered = new HashSet<>();

  /** Mounts what is newly held, as {@code of} does. */
  List<Event> mountAtOnce() {
    Map<Node, Seen> before = seen;
    seen = new LinkedHashMap<>(before);
    List<Event> events = new ArrayList<>();
    look()
        .forEach(
            (each, now) -> {
              if (!before.containsKey(each)) {
                seen.put(
                    each,
                    new Seen(
                        now.value,
                        now.total,
                        now.theme,
                        now.showing,
                        now.children,
                        now.observed,
                        now.parent,
                        false));
                neverRendered.add(each);
                events.add(new Event("mount", each.id, ""));
              }
            });
    return events;
  }

  /** The events of the next frame, in no order. */
  List<Event> frame() {
    Map<Node, Seen> before = seen;
    seen = look();
    List<Event> events = new ArrayList<>();
    before.forEach(
        (node, was) -> {
          Seen now = seen.get(node);
          if (was.visible && (now == null || !now.visible)) {
            events.add(new Event("willDisappear", node.id, ""));
            events.add(new Event("disappear", node.id, "" + node.value));
          }
          if (now == null) {
            events.add(new Event("unmount", node.id, ""));
            hidden.remove(node);
            addChange(events, "value", node, was.value, node.value);
          } else {
            addChange(events, "value", node, was.value, now.value);
            addChange(events, "total", node, was.total, now.total);
            addChange(events, "theme", node, was.theme, now.theme);
          }
        });
    seen.forEach(
        (node, now) -> {
          Seen was = before.get(node);
          if (was == null) {
            events.add(new Event("mount", node.id, ""));
          }
          if (now.visible && (was == null || !was.visible)) {
            events.add(new Event("appear", node.id, ""));
          }
          if (was == null || neverRendered.contains(node) || changed(node, before)) {
            events.add(new Event("render", node.id, now.value + " " + now.total + " " + now.theme));
          }
        });
    neverRendered.clear();
    return events;
  }

  private static void addChange(
      List<Event> events, String kind, Node node, Object was, Object now) {
    if (!was.equals(now)) {
      events.add(new Event(kind, node.id, was + " " + now));
    }
  }

  private boolean changed(Node node, Map<Node, Seen> before) {
    Seen was = before.get(node);
    Seen now = seen.get(node);
    return was.showing != now.showing
        || !was.theme.equals(now.theme)
        || reach(List.of(node), NaiveGraph::held).stream()
            .anyMatch(
                each ->
                    !before.containsKey(each)
                        || before.get(each).value != each.value
                        || !before.get(each).observed.equals(each.observed)
                        || !before.get(each).children.equals(each.children));
  }

  private Map<Node, Seen> look() {
    Set<Node> mounted = reach(opened, NaiveGraph::held);
    Map<Node, Node> parents = new HashMap<>();
    mounted.forEach(node -> node.children.forEach(child -> parents.put(child, node)));
    Map<Node, Seen> all = new LinkedHashMap<>();
    for (Node node : mounted) {
      boolean visible = !hidden.contains(node);
      String theme = null;
      for (Node above = parents.get(node); above != null; above = parents.get(above)) {
        visible &= above.showing && !hidden.contains(above);
        if (theme == null && above instanceof Node.Provider provider) {
          theme = provider.offered;
        }
      }
      all.put(
          node,
          new Seen(
              node.value,
              total(node),
              theme == null ? "loop" : theme,
              node.showing,
              List.copyOf(node.children),
              List.copyOf(node.observed),
              parents.get(node),
              visible));
    }
    return all;
  }

  private static List<Node> held(Node node) {
    return Stream.concat(node.children.stream(), node.observed.stream()).toList();
  }

  private static int total(Node node) {
    return node.value
        + node.observed.stream().mapToInt(other -> node.deep ? total(other) : other.value).sum();
  }

  /** The nodes, and all that the edges lead to, depth first. */
  static Set<Node> reach(Collection<Node> nodes, Function<Node, List<Node>> edges) {
    Set<Node> found = new LinkedHashSet<>();
    nodes.forEach(node -> visit(node, edges, found));
    return found;
  }

  private static void visit(Node node, Function<Node, List<Node>> edges, Set<Node> found) {
    if (found.add(node)) {
      edges.apply(node).forEach(next -> visit(next, edges, found));
    }
  }
}
