package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the edits that turn one state into another, depth first and in the order of the cells. */
final class Differ {
  /**
   * Two cells that are at the same place once the edits before them are made.
   *
   * @param wrapper the optionals that hold them, which have the same path and are replaced with
   *     them
   */
  private record Pair(Route route, Side before, Side after, @Nullable Pair wrapper) {}

  final Kept before;
  final Kept after;
  final Counterparts counterparts;
  private final List<Difference> edits = new ArrayList<>();
  private final List<Pair> pending = new ArrayList<>();

  private Differ(Kept before, Kept after, Counterparts counterparts) {
    this.before = before;
    this.after = after;
    this.counterparts = counterparts;
  }

  static List<Difference> between(Kept before, Kept after) {
    Counterparts counterparts = new Counterparts(before, after);
    List<Difference> edits = new Differ(before, after, counterparts).run();
    // A reference in a copy leads to a copy. Which that is, only the first run has shown.
    return counterparts.startAgain() ? new Differ(before, after, counterparts).run() : edits;
  }

  private List<Difference> run() {
    pending.add(new Pair(Route.ROOT, Side.of(before), Side.of(after), null));
    while (!pending.isEmpty()) {
      Pair pair = pending.remove(pending.size() - 1);
      int first = pending.size();
      visit(pair);
      Collections.reverse(pending.subList(first, pending.size()));
    }
    return edits;
  }

  void add(Difference edit) {
    edits.add(edit);
  }

  /** Whether two cells may differ, so that they need a {@link Pair}. */
  boolean mayDiffer(
      @Nullable Object old,
      int oldLink,
      @Nullable Object fresh,
      int freshLink,
      boolean references) {
    if (oldLink == Node.LEAF && freshLink == Node.LEAF) {
      return !Leaves.same(old, fresh, references) && !counterparts.correspond(old, fresh);
    }
    return oldLink == Node.LEAF
        || freshLink == Node.LEAF
        || !counterparts.settleIfEqual(oldLink, freshLink);
  }

  void compareLater(Route route, Side old, Side fresh) {
    pending.add(new Pair(route, old, fresh, null));
  }

  private void visit(Pair pair) {
    Node old = pair.before().node();
    Node fresh = pair.after().node();
    Counterparts.Verdict verdict =
        old == null || fresh == null
            ? Counterparts.Verdict.REPLACED
            : counterparts.meet(pair.before(), pair.after(), pair.route() == Route.ROOT);
    if (verdict == Counterparts.Verdict.SETTLED) {
      return;
    } else if (verdict == Counterparts.Verdict.REPLACED) {
      replace(pair);
    } else if (old instanceof ObjectNode a && fresh instanceof ObjectNode b) {
      objects(pair, a, b);
    } else if (old instanceof ContainerNode a && fresh instanceof ContainerNode b) {
      new ContainerDiff(this, pair.route().into(pair.before(), pair.after()), a, b).run();
    } else if (old instanceof PrimitivesNode a
        && fresh instanceof PrimitivesNode b
        && a.length == b.length) {
      a.differences(
          b,
          i ->
              add(
                  Difference.set(
                      pair.route().index(i), Side.leaf(a.element(i)), Side.leaf(b.element(i)))));
    } else if (old instanceof AtomNode a && fresh instanceof AtomNode b && !a.sameAs(b)) {
      replace(pair);
    }
  }

  private void replace(Pair pair) {
    Pair whole = Objects.requireNonNullElse(pair.wrapper(), pair);
    add(Difference.set(whole.route(), whole.before(), whole.after()));
  }

  private void objects(Pair pair, ObjectNode a, ObjectNode b) {
    Route route = pair.route().into(pair.before(), pair.after());
    for (int i = 0; i < a.size(); i++) {
      int oldLink = Node.linkAt(a.links(), i);
      int freshLink = Node.linkAt(b.links(), i);
      if (a == b && oldLink == Node.LEAF) {
        continue;
      }
      Object old = a.cell(i);
      Object fresh = b.cell(i);
      if (!mayDiffer(old, oldLink, fresh, freshLink, a.isReference(i))) {
        continue;
      }
      Side from = new Side(before, old, oldLink);
      Side to = new Side(after, fresh, freshLink);
      if (a.type.nature != ObjectType.Nature.OPTIONAL) {
        compareLater(route.property(a.type.properties[i].name()), from, to);
      } else {
        pending.add(new Pair(route, from, to, Objects.requireNonNullElse(pair.wrapper(), pair)));
      }
    }
  }
}
