package dev.framewise.internal.value;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One model of a state, with its parts: what a snapshot shows. Any thread may use it.
 *
 * @param facade makes the public snapshot of such a view
 */
public record ModelView(DocumentState state, int id, Function<ModelView, Object> facade) {
  public ModelRecord own() {
    return state.get(id);
  }

  public boolean holdsModels() {
    for (int field = 0; field < own().kept.length; field++) {
      if (!own().partsIn(field).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether another view of this class has equal contents, in whichever models. */
  public boolean sameAs(ModelView other) {
    ModelRecord own = own();
    for (int i = 0; i < own.kept.length; i++) {
      ModelType.Field field = own.type.fields.get(i);
      if (!field.holdsParts() && !field.policy().same(own.kept[i], other.own().kept[i])) {
        return false;
      }
    }
    if (!own.type.holdsParts) {
      return true;
    }
    Kept left = join(false, Join::whole);
    Kept right = other.join(false, Join::whole);
    return new Comparison(left, right).same(left.root, right.root);
  }

  /** Returns a hash code that agrees with {@link #sameAs}. It leaves the parts out. */
  public int hash() {
    ModelRecord own = own();
    int hash = own.type.type.hashCode();
    for (int i = 0; i < own.kept.length; i++) {
      ModelType.Field field = own.type.fields.get(i);
      hash = 31 * hash + (field.holdsParts() ? 0 : field.policy().hash(own.kept[i]));
    }
    return hash;
  }

  /**
   * Returns the edits that lead to a later view. In one document, a part is never edited into
   * another model, which may differ in what no snapshot has.
   */
  public List<Difference> diff(ModelView later) {
    boolean oneDocument = own().model() == later.own().model();
    Map<Kept, BitSet> touched = oneDocument ? touchedRows(later) : Map.of();
    Function<Kept, BitSet> wanted = value -> touched.getOrDefault(value, Join.whole(value));
    return Differ.between(join(oneDocument, wanted), later.join(oneDocument, wanted));
  }

  /** Returns what a diff needs of each value of both views, or nothing if it needs them whole. */
  private Map<Kept, BitSet> touchedRows(ModelView later) {
    int[] parts = state.reachedFrom(id);
    if (!Arrays.equals(parts, later.state.reachedFrom(later.id))) {
      return Map.of();
    }
    IdentityHashMap<Kept, BitSet> touched = new IdentityHashMap<>();
    for (int part : parts) {
      ModelRecord old = state.get(part);
      ModelRecord fresh = later.state.get(part);
      if (old.model() != fresh.model()) {
        return Map.of();
      }
      for (int i = 0; i < old.kept.length; i++) {
        if (old.kept[i] instanceof Kept before && fresh.kept[i] instanceof Kept after) {
          BitSet ids = TouchedRows.between(before, after);
          if (ids == null || (before != after && old.type.fields.get(i).holdsParts())) {
            return Map.of();
          }
          touched.put(before, ids);
          touched.put(after, ids);
        } else if (old.kept[i] != fresh.kept[i]
            && (old.kept[i] instanceof Kept
                || fresh.kept[i] instanceof Kept
                || old.type.fields.get(i).holdsParts())) {
          return Map.of();
        }
      }
    }
    return touched;
  }

  /** Returns copies of the fields, which share what the fields shared, with parts as snapshots. */
  public List<@Nullable Object> values() {
    ModelRecord own = own();
    @Nullable Object[] kept = own.kept.clone();
    List<@Nullable Object> live = new ArrayList<>();
    for (int i = 0; i < kept.length; i++) {
      kept[i] = own.type.fields.get(i).holdsParts() ? partsAsSnapshots(kept[i]) : kept[i];
      live.add(ValuePolicy.live(kept[i]));
    }
    Join join = new Join();
    Object copies = ValuePolicy.copy(join.finishAsList(live, join.addAll(kept, Join::whole)));
    return new ArrayList<@Nullable Object>((List<?>) requireNonNull(copies));
  }

  /** Returns a copy of one field, with parts as snapshots. */
  public @Nullable Object value(int field) {
    Object kept = own().kept[field];
    return own().type.fields.get(field).holdsParts()
        ? partsAsSnapshots(kept)
        : ValuePolicy.copy(kept);
  }

  /** Whether {@link #diff} would find no edit in a field, to any depth. */
  public boolean agrees(ModelView other, int position) {
    ModelType.Field field = own().type.fields.get(position);
    boolean same = field.policy().same(own().kept[position], other.own().kept[position]);
    return field.holdsParts()
        ? (same || own().model() != other.own().model())
            && Objects.equals(value(position), other.value(position))
        : same;
  }

  private @Nullable Object partsAsSnapshots(@Nullable Object kept) {
    if (kept instanceof Kept held && held.node(held.root) instanceof ContainerNode parts) {
      return listing(parts, cell -> partsAsSnapshots(parts.cell(cell)));
    }
    int part = kept == null ? -1 : state.idOf(kept);
    return part < 0 ? kept : snapshotOf(part);
  }

  private Object snapshotOf(int part) {
    return facade.apply(new ModelView(state, part, facade));
  }

  /** Returns a container of parts as a map or a list; a set would lose one of two equal parts. */
  static Object listing(ContainerNode parts, IntFunction<@Nullable Object> inCell) {
    if (parts.form() != Node.Form.MAP) {
      @Nullable Object[] elements = new Object[parts.size()];
      Arrays.setAll(elements, inCell);
      return Collections.unmodifiableList(Arrays.asList(elements));
    }
    Map<@Nullable Object, @Nullable Object> entries =
        parts.traits.byIdentity() ? new IdentityHashMap<>() : new LinkedHashMap<>();
    for (int cell = 0; cell < parts.size(); cell += 2) {
      entries.put(parts.cell(cell), inCell.apply(cell + 1));
    }
    return Collections.unmodifiableMap(entries);
  }

  /** Returns the model, its parts and all their values as one state. */
  private Kept join(boolean unique, Function<Kept, BitSet> wanted) {
    Join join = new Join();
    int[] reached = state.reachedFrom(id);
    IdentityHashMap<@Nullable Object, Integer> nodes = new IdentityHashMap<>(reached.length);
    for (int part : reached) {
      nodes.put(state.get(part).model(), join.table.reserve());
    }
    for (int node = 0; node < reached.length; node++) {
      int part = reached[node];
      ModelRecord record = state.get(part);
      int[] links = null;
      for (int i = 0; i < record.kept.length; i++) {
        int link =
            record.type.fields.get(i).holdsParts()
                ? linkParts(join, record.kept[i], nodes)
                : record.kept[i] instanceof Kept value
                    ? join.add(value, wanted.apply(value))
                    : Node.LEAF;
        links = Node.withLink(links, record.kept.length, i, link);
      }
      join.table.set(node, ModelNode.toCompare(record, links, () -> snapshotOf(part), unique));
    }
    return join.finish(0);
  }

  private static int linkParts(
      Join join, @Nullable Object kept, IdentityHashMap<@Nullable Object, Integer> nodes) {
    if (!(kept instanceof Kept held && held.node(held.root) instanceof ContainerNode parts)) {
      return nodes.getOrDefault(kept, Node.LEAF);
    }
    @Nullable Object[] cells = parts.cells();
    int[] links = null;
    for (int i = parts.stride() - 1; i < cells.length; i += parts.stride()) {
      links = Node.withLink(links, cells.length, i, nodes.getOrDefault(cells[i], Node.LEAF));
    }
    return join.add(links == null ? parts : parts.withLinks(links));
  }

  /** Gives another model of the class copies of the fields, or else throws and writes nothing. */
  public void copyInto(Object model, ModelType.Access access) {
    Join join = new Join();
    int[] links = join.addAll(own().kept, Join::whole);
    Copier.copyInto(join.finish(join.add(ModelNode.toWrite(model, own(), links, access))));
  }

  @Override
  public String toString() {
    return join(false, Join::whole).toString();
  }
}
