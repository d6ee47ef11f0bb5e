package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes one state of the kept forms of many fields, in which an object that several reach has one
 * node. So the walks that serve one value serve a whole document, and keep what it shares.
 */
final class Join {
  private static final Place LIST = Place.unknown(Place.Mode.REFERENCES);

  final Table<Node>.Editor table = Table.blank();
  private final IdentityIndex ids = new IdentityIndex(0);

  /** Returns the ids of all nodes, for {@link #add}. */
  static BitSet whole(Kept state) {
    BitSet all = new BitSet();
    all.set(0, state.table.end);
    return all;
  }

  /** Adds what each kept form has to give, and returns the links to their roots. */
  int @Nullable [] addAll(@Nullable Object[] kept, Function<Kept, BitSet> wanted) {
    int[] links = null;
    for (int i = 0; i < kept.length; i++) {
      if (kept[i] instanceof Kept state) {
        links = Node.withLink(links, kept.length, i, add(state, wanted.apply(state)));
      }
    }
    return links;
  }

  /** Adds some nodes of a state, and returns the link to its root. The others become leaves. */
  int add(Kept state, BitSet wanted) {
    if (wanted.isEmpty()) {
      return Node.LEAF;
    }
    int[] renumbered = new int[state.table.end];
    Ints added = new Ints();
    for (int id = wanted.nextSetBit(0); id >= 0; id = wanted.nextSetBit(id + 1)) {
      Node node = state.table.find(id);
      if (node != null) {
        int had = ids.putIfAbsent(node.live, node.place.mode, table.nextFree());
        renumbered[id] = had >= 0 ? had : table.reserve();
        if (had < 0) {
          added.add(id);
        }
      }
    }
    for (int i = 0; i < added.size(); i++) {
      Node node = state.node(added.get(i));
      int[] links = node.links();
      if (links != null) {
        int[] joined = new int[links.length];
        for (int cell = 0; cell < links.length; cell++) {
          int to = links[cell];
          joined[cell] = to != Node.LEAF && wanted.get(to) ? renumbered[to] : Node.LEAF;
        }
        node = node.withLinks(joined);
      }
      table.set(renumbered[added.get(i)], node);
    }
    return renumbered[state.root];
  }

  /** Adds a node whose links are of this state already, and returns its id. */
  int add(Node node) {
    int id = table.reserve();
    table.set(id, node);
    return id;
  }

  /** Returns the state, with a new list of some of its objects as the root. */
  Kept finishAsList(List<@Nullable Object> objects, int @Nullable [] links) {
    List<@Nullable Object> list = new ArrayList<>(objects);
    return finish(add(new ContainerNode(list, LIST, new Cells.Run(list.toArray(), links))));
  }

  Kept finish(int root) {
    return new Kept(table.finish(), root, new Cursor(), List.of());
  }
}
