package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.framewise.tests.graph.Node.Event;
import dev.framewise.tests.graph.RandomGraph.Sweeping;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Hooks, renders and handlers edit random graphs, and every frame still ends in the right state.
 */
class MeddlingTest {
  /** For each hook, those that may come just before it. */
  private static final Map<String, Set<String>> MAY_FOLLOW =
      Map.of(
          "mount", Set.of("unmount"),
          "appear", Set.of("mount", "disappear"),
          "willDisappear", Set.of("appear"),
          "disappear", Set.of("willDisappear"),
          "unmount", Set.of("mount", "disappear"));

  private final Map<Node, String> lastHook = new HashMap<>();
  private final Map<Node, String> lastRender = new HashMap<>();
  private RandomGraph graph;
  private int editsLeft;

  @Example
  void aMountHookMayTakeASiblingFromAParentThatIsMounting() {
    eachFrameEndsWithTheRightNodesMountedVisibleAndRendered(
        7770900119200026739L, Sweeping.SOME, false);
  }

  @Property(tries = 600, seed = "20261225")
  void eachFrameEndsWithTheRightNodesMountedVisibleAndRendered(
      @ForAll long seed, @ForAll Sweeping sweeping, @ForAll boolean cycles) {
    graph = new RandomGraph(seed, sweeping, cycles, this::called);
    lastHook.clear();
    lastRender.clear();
    for (int frame = 0; frame < 25; frame++) {
      editsLeft = 0;
      if (graph.naive.opened.isEmpty() || graph.random.nextInt(4) == 0) {
        graph.openAny();
      }
      for (int edits = graph.random.nextInt(5); edits > 0; edits--) {
        graph.edit();
      }
      editsLeft = 6;
      graph.story.add("frame");
      assertThat(catchThrowable(graph.loop::tick)).as("%s", graph.story).isNull();
      graph.story.add("end");
      graph.naive.frame();
      graph.nodes.forEach(this::check);
    }
    graph.loop.close();
    assertThat(lastHook.values()).allMatch("unmount"::equals);
  }

  private void called(Event event) {
    Node node = graph.nodes.get(event.node());
    String previous = lastHook.getOrDefault(node, "unmount");
    if (MAY_FOLLOW.containsKey(event.kind())) {
      assertThat(previous).as("before %s", event).isIn(MAY_FOLLOW.get(event.kind()));
      lastHook.put(node, event.kind());
    } else {
      assertThat(previous).as("before %s", event).isNotEqualTo("unmount");
    }
    if (event.kind().equals("render")) {
      // Without the value: an earlier method may have written one that a later one takes back.
      lastRender.put(node, event.values().split(" ", 2)[1]);
    } else if (event.kind().equals("unmount")) {
      lastRender.remove(node);
      graph.naive.hidden.remove(node);
    }
    if (editsLeft > 0 && graph.random.nextInt(3) == 0) {
      editsLeft--;
      graph.story.add("in " + event.kind() + " of " + node + ":");
      graph.edit();
    }
  }

  private void check(Node node) {
    NaiveGraph.Seen seen = graph.naive.seen.get(node);
    Set<String> hooks =
        seen == null
            ? Set.of("unmount")
            : seen.visible() ? Set.of("appear") : Set.of("mount", "disappear");
    assertThat(lastHook.getOrDefault(node, "unmount"))
        .as("%s after %s", node, graph.story)
        .isIn(hooks);
    assertThat(lastRender.get(node))
        .as("%s after %s", node, graph.story)
        .isEqualTo(seen == null ? null : seen.total() + " " + seen.theme());
  }
}
