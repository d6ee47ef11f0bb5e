package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the records of a state into their models, as one restore. Only what may need a write is
 * joined for the {@link Restorer}, so the rest of a large document costs a look and no more.
 */
public final class DocumentRestorer {
  private final DocumentState present;
  private final Departures departures;
  private final Join join = new Join();
  private final Set<Object> foreign = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The objects that the document holds at present. It is seldom needed. */
  private final Set<Object> held = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Takes the document as it is now. A kept form that it shares with the target needs no write. */
  public DocumentRestorer(DocumentState present, Departures departures) {
    this.present = present;
    this.departures = departures;
  }

  /** Restores some models of {@code target}, or else throws and writes nothing. */
  public void restore(DocumentState target, IntStream ids, ModelType.Access access) {
    List<@Nullable Object> models = new ArrayList<>();
    Ints nodes = new Ints();
    ids.forEach(
        id -> {
          ModelRecord record = target.get(id);
          ModelRecord now = present.find(id);
          int[] links = addFields(record, now);
          if (record != now || links != null) {
            models.add(record.model());
            nodes.add(join.add(ModelNode.toWrite(record.model(), record, links, access)));
          }
        });
    if (!models.isEmpty()) {
      Kept state = join.finishAsList(models, nodes.toArray());
      Restorer.restore(state, this::isForeign);
      departures.forget(state, foreign::contains);
    }
  }

  private int @Nullable [] addFields(ModelRecord record, @Nullable ModelRecord now) {
    int[] links = null;
    for (int i = 0; i < record.kept.length; i++) {
      if (record.kept[i] instanceof Kept value) {
        BitSet nodes = unsettled(value, now == null ? null : now.kept[i]);
        links = Node.withLink(links, record.kept.length, i, join.add(value, nodes));
      }
    }
    return links;
  }

  /**
   * Returns the nodes that may need a write, and all that lead to those. One that the present state
   * shares has just been checked.
   */
  private static BitSet unsettled(Kept value, @Nullable Object now) {
    BitSet nodes = value.idsOf(node -> node instanceof ContainerNode held && held.isFragile());
    Table<Node> checked = now instanceof Kept state ? state.table : Table.empty();
    for (int id = value.table.nextDifference(checked, 0);
        id >= 0;
        id = value.table.nextDifference(checked, id + 1)) {
      if (value.isStale(id)) {
        nodes.set(id);
      }
    }
    return value.withHolders(nodes, true);
  }

  private boolean isForeign(Object container) {
    if (!departures.wasEdited(container)) {
      return false;
    } else if (held.isEmpty()) {
      present.ids().mapToObj(present::get).forEach(this::hold);
    }
    return !held.contains(container) && foreign.add(container);
  }

  private void hold(ModelRecord record) {
    for (Object kept : record.kept) {
      if (kept instanceof Kept value) {
        value.nodes().forEach(node -> held.add(node.live));
      }
    }
  }
}
