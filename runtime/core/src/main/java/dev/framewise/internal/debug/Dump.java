package dev.framewise.internal.debug;

import dev.framewise.internal.graph.Attachment;
import dev.framewise.internal.graph.Edge;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Holds;
import dev.framewise.internal.graph.Links;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Plan;
import java.util.ArrayDeque;
import java.util.List;

/** The mounted trees as text. It calls nothing of the models, and shows none of their values. */
public final class Dump {
  private Dump() {}

  public static String of(Graph graph) {
    StringBuilder text = new StringBuilder();
    List<Mount> all = graph.order.inWalkOrder(graph.mounts.all());
    for (Mount mount : all) {
      String indent = "";
      for (Mount above = mount.parent(); above != null; above = above.parent()) {
        indent += "  ";
      }
      text.append(indent).append(name(mount)).append(" held by ").append(holders(mount));
      text.append(mount.is(Mount.VISIBLE | Mount.FRESH) ? "\n" : ", hidden\n");
      for (Attachment attachment : mount.attached()) {
        String line = attachment.describe();
        if (line != null) {
          text.append(indent).append("  - ").append(line).append('\n');
        }
      }
    }
    return text.append("mounted: " + all.size())
        .append(", timers: " + graph.loop.timerCount())
        .append(", watches: " + graph.watches.size())
        .append('\n')
        .toString();
  }

  private static String name(Mount mount) {
    return Plan.nameOf(mount.model.getClass()) + '#' + (mount.serial + 1);
  }

  private static String holders(Mount mount) {
    ArrayDeque<String> holders = new ArrayDeque<>();
    Links links = mount.links;
    if (links != null) {
      for (Edge edge = links.holders; edge != null; edge = edge.next) {
        holders.addFirst(holder(edge));
      }
      if (links.owner != null) {
        holders.addFirst(holder(links.owner));
      }
    }
    int observers = Holds.count(mount);
    if (observers > 0) {
      holders.add(observers == 1 ? "an observer" : observers + " observers");
    }
    return holders.isEmpty() ? "nothing" : String.join(", ", holders);
  }

  private static String holder(Edge edge) {
    return edge.holding == null
        ? "an observer in the scope of " + name(edge.holder)
        : name(edge.holder) + '.' + edge.holding.slot.name;
  }
}
