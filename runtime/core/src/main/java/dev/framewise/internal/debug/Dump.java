package dev.framewise.internal.debug;

import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Edge;
import dev.framewise.internal.mount.Link;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.tree.TreeOrder;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** The mounted trees as text. It calls nothing of the models, and shows none of their values. */
public final class Dump {
  private Dump() {}

  public static String of(Services services) {
    StringBuilder text = new StringBuilder();
    // An order of its own, as a pass may be walking the loop's.
    List<Mount> all = new TreeOrder(services.mounts()).parentsFirst(services.mounts().all());
    for (Mount mount : all) {
      String indent = "  ".repeat(mount.parent() == null ? 0 : mount.relations().depth());
      text.append(indent).append(name(mount)).append(" held by ").append(holders(mount));
      text.append(mount.isVisible() || mount.isFresh() ? "\n" : ", hidden\n");
      mount
          .attached(Attachment.class)
          .map(Attachment::describe)
          .filter(Objects::nonNull)
          .forEach(line -> text.append(indent).append("  - ").append(line).append('\n'));
    }
    long watches = Link.stream(services.schedule().firstWatch()).count();
    return text
        + "mounted: "
        + all.size()
        + ", timers: "
        + services.loop().timerCount()
        + ", watches: "
        + watches
        + "\n";
  }

  private static String name(Mount mount) {
    return Plan.nameOf(mount.model.getClass()) + '#' + (mount.serial() + 1);
  }

  private static String holders(Mount mount) {
    StringJoiner holders = new StringJoiner(", ").setEmptyValue("nothing");
    Link.stream(mount.firstEdge())
        .filter(edge -> edge.tie != Edge.Tie.READS)
        .sorted(Comparator.comparing(edge -> edge.tie != Edge.Tie.OWNS))
        .forEach(
            edge ->
                holders.add(
                    edge.field == null
                        ? "an observer in the scope of " + name(edge.holder)
                        : name(edge.holder) + '.' + edge.field.slot.name));
    if (mount.holds() > 0) {
      holders.add(mount.holds() == 1 ? "an observer" : mount.holds() + " observers");
    }
    return holders.toString();
  }
}
