package dev.framewise.internal.mount;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.plan.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A mount's ties to others: the edges into it, its place in its tree, and its scopes. A model that
 * stands alone needs none of it, and so never allocates it.
 */
public final class Relations extends Link<Relations> {
  private final Mount mount;

  /** One for each field of the plan's structure. */
  private final HeldField[] fields;

  private final @Nullable DerivedState derived;
  private @Nullable Edge edges;
  private @Nullable Edge owner;
  private int observingEdges;
  private @Nullable Set<Edge> scoped;

  /** The parent stays set when the child leaves its field, until its fate is known. */
  private @Nullable Mount parent;

  private @Nullable Relations children;
  private int depth;
  private long position;
  private @Nullable OrderLabel label;
  private @Nullable Lifetime home;

  Relations(Mount mount) {
    this.mount = mount;
    List<Slot> structure = mount.plan.structure;
    fields = structure.isEmpty() ? Mount.NO_FIELDS : new HeldField[structure.size()];
    derived = mount.plan.derived.isEmpty() ? null : new DerivedState(mount.plan.stores);
    Arrays.setAll(fields, i -> new HeldField(mount, structure.get(i)));
  }

  public HeldField[] fields() {
    return fields;
  }

  /** Only for a mount that derives anything. */
  public DerivedState derived() {
    return requireNonNull(derived);
  }

  /** The first of the edges into it, the oldest first. */
  @Nullable Edge firstEdge() {
    return edges;
  }

  /** The edge from the child field that it is in. */
  public @Nullable Edge owner() {
    return owner;
  }

  public boolean isObserved() {
    return observingEdges > 0;
  }

  void addEdge(Edge edge) {
    edges = Link.append(edges, edge);
    owner = edge.tie == Edge.Tie.OWNS ? edge : owner;
    observingEdges += edge.tie == Edge.Tie.OBSERVES ? 1 : 0;
  }

  void removeEdge(Edge edge) {
    edges = Link.remove(edges, edge);
    owner = edge == owner ? null : owner;
    observingEdges -= edge.tie == Edge.Tie.OBSERVES ? 1 : 0;
  }

  /** The holds of the observers whose scope is one of its observers. */
  public Set<Edge> scoped() {
    return scoped == null ? Set.of() : scoped;
  }

  void addScoped(Edge edge) {
    if (scoped == null) {
      scoped = new LinkedHashSet<>();
    }
    scoped.add(edge);
  }

  void removeScoped(Edge edge) {
    if (scoped != null) {
      scoped.remove(edge);
    }
  }

  @Nullable Mount parent() {
    return parent;
  }

  public boolean hasChildren() {
    return children != null;
  }

  List<Mount> children() {
    return children == null ? List.of() : Link.stream(children).map(child -> child.mount).toList();
  }

  /** The mount and its descendants, level by level. */
  public List<Mount> subtree() {
    List<Mount> all = new ArrayList<>(1);
    all.add(mount);
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
    }
    return all;
  }

  public int depth() {
    return depth;
  }

  /** Moves it, with its descendants. */
  public void moveUnder(@Nullable Mount newParent) {
    if (parent != null) {
      parent.relations().children = Link.remove(parent.relations().children, this);
    }
    parent = newParent;
    if (parent != null) {
      parent.relations().children = Link.append(parent.relations().children, this);
    }
    int shift = (parent == null ? 0 : parent.relations().depth + 1) - depth;
    for (Mount moved : subtree()) {
      moved.relations().depth += shift;
    }
  }

  /** Its order among its siblings. */
  public long position() {
    return position;
  }

  public void setPosition(long position) {
    this.position = position;
  }

  /** Where its tree goes, if that is not its place in the order of mounting. */
  public @Nullable OrderLabel label() {
    return label;
  }

  public void relabel(@Nullable OrderLabel newLabel) {
    if (label != null) {
      label.remove();
    }
    label = newLabel;
  }

  /** The scene or observer whose {@code of} mounted it. */
  public @Nullable Lifetime home() {
    return home;
  }

  public void setHome(@Nullable Lifetime newHome) {
    if (home != null) {
      home.removeResident(mount);
    }
    home = newHome;
    if (home != null) {
      home.addResident(mount);
    }
  }
}
