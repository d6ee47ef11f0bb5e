package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.ManualLoop;
import dev.framewise.tests.graph.NaiveGraph.Seen;
import dev.framewise.tests.graph.Node.Event;
import dev.framewise.tests.graph.RandomGraph.Sweeping;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Edits random graphs between frames, and compares every frame with {@link NaiveGraph}. */
class RandomGraphTest {
  private static final Set<String> HANDLERS = Set.of("value", "total", "theme");

  private final List<Event> trace = new ArrayList<>();
  private List<String> story;
  private List<Node> nodes;
  private NaiveGraph naive;

  /** The nodes that the last frame left mounted. */
  private Set<Node> settled;

  @Property(tries = 600, seed = "20261225")
  void everyFrameRunsWhatTheNaiveModelRunsInTheRightOrder(
      @ForAll long seed, @ForAll Sweeping sweeping, @ForAll boolean cycles) {
    RandomGraph graph = new RandomGraph(seed, sweeping, cycles, trace::add);
    story = graph.story;
    nodes = graph.nodes;
    naive = graph.naive;
    settled = Set.of();
    trace.clear();
    for (int frame = 0; frame < 25; frame++) {
      if ((naive.opened.isEmpty() || graph.random.nextInt(4) == 0) && graph.openAny()) {
        assertThat(trace).as("%s", story).containsExactlyInAnyOrderElementsOf(naive.mountAtOnce());
        trace.clear();
      }
      for (int edits = graph.random.nextInt(7); edits > 0; edits--) {
        graph.edit();
      }
      checkFrame(graph.loop);
    }
    naive.opened.clear();
    graph.loop.close();
    List<Event> expected = naive.frame();
    assertThat(trace).as("closing after %s", story).containsExactlyInAnyOrderElementsOf(expected);
  }

  private void checkFrame(ManualLoop loop) {
    story.add("frame");
    Map<Node, Seen> before = naive.seen;
    loop.tick();
    List<Event> expected = naive.frame();
    // A newcomer may take its first snapshot before its place, or what it observes, is up to date.
    Predicate<Event> catchingUp =
        event ->
            Set.of("theme", "total").contains(event.kind())
                && !settled.contains(nodes.get(event.node()));
    trace.removeIf(catchingUp.or(this::isLastDerived));
    expected.removeIf(catchingUp);
    settled = naive.seen.keySet();
    // What an object takes on as it goes may be mounted, and go with it.
    for (Node node : nodes) {
      if (!before.containsKey(node)
          && !naive.seen.containsKey(node)
          && trace.remove(new Event("mount", node.id, ""))) {
        assertThat(trace.remove(new Event("unmount", node.id, ""))).as("%s", story).isTrue();
      }
    }
    assertThat(trace).as("%s", story).containsExactlyInAnyOrderElementsOf(expected);
    for (Node node : nodes) {
      assertThat(node.self != null).isEqualTo(naive.seen.containsKey(node));
    }
    checkLastEditsComeFirst();
    checkSteps();
    checkHooks(before);
    checkWalk(Set.of("render"), true);
    checkWalk(HANDLERS, false);
    trace.clear();
  }

  /** What a leaving node derives depends on how far it had followed its last edges. */
  private boolean isLastDerived(Event event) {
    return Set.of("theme", "total").contains(event.kind())
        && !naive.seen.containsKey(nodes.get(event.node()));
  }

  /** Checks that leaving nodes hear their edits before their hooks, and takes those calls away. */
  private void checkLastEditsComeFirst() {
    Predicate<Event> ofLeaving = event -> !naive.seen.containsKey(nodes.get(event.node()));
    for (Node node : nodes) {
      checkSequence(
          kind -> kind.equals("value") ? 0 : 1,
          ofLeaving.and(event -> event.node() == node.id && !event.kind().equals("mount")));
    }
    trace.removeIf(ofLeaving.and(event -> event.kind().equals("value")));
  }

  private void checkSteps() {
    checkSequence(
        kind -> kind.equals("render") ? 1 : HANDLERS.contains(kind) ? 2 : 0, event -> true);
    List<String> replacing = List.of("willDisappear", "appear", "disappear");
    checkSequence(replacing::indexOf, event -> replacing.contains(event.kind()));
    List<String> life =
        List.of(
            "mount",
            "appear",
            "willDisappear",
            "disappear",
            "unmount",
            "render",
            "value",
            "total",
            "theme");
    nodes.forEach(node -> checkSequence(life::indexOf, event -> event.node() == node.id));
  }

  private void checkSequence(Function<String, Integer> rank, Predicate<Event> among) {
    assertThat(trace.stream().filter(among).map(Event::kind).map(rank))
        .as("%s after %s", trace, story)
        .isSorted();
  }

  private void checkHooks(Map<Node, Seen> before) {
    naive.seen.forEach((node, now) -> checkBefore("appear", now.parent(), node));
    before.forEach(
        (node, was) -> {
          if (was.parent() != null && was.parent().children.contains(node)) {
            checkBefore("unmount", node, was.parent());
          }
        });
  }

  private void checkBefore(String kind, Node first, Node second) {
    List<Node> called = called(Set.of(kind));
    if (called.contains(first) && called.contains(second)) {
      assertThat(called).as("%s after %s", kind, story).containsSubsequence(first, second);
    }
  }

  /** Each tree is walked whole, depth first, with siblings in list order. */
  private void checkWalk(Set<String> kinds, boolean parentsFirst) {
    List<Node> called = called(kinds);
    List<Node> expected = new ArrayList<>();
    called.stream()
        .map(this::rootOf)
        .distinct()
        .forEach(root -> walk(root, parentsFirst, expected));
    expected.retainAll(called);
    assertThat(called).as("%s after %s", kinds, story).isEqualTo(expected);
  }

  private List<Node> called(Set<String> kinds) {
    return trace.stream()
        .filter(event -> kinds.contains(event.kind()))
        .map(event -> nodes.get(event.node()))
        .distinct()
        .collect(Collectors.toList());
  }

  private Node rootOf(Node node) {
    Node parent = naive.seen.get(node).parent();
    return parent == null ? node : rootOf(parent);
  }

  private static void walk(Node node, boolean parentsFirst, List<Node> order) {
    int start = order.size();
    node.children.forEach(child -> walk(child, parentsFirst, order));
    order.add(parentsFirst ? start : order.size(), node);
  }
}
