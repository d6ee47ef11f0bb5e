package dev.framewise.internal.value;

import dev.framewise.internal.value.DocumentState.Spot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the one property of one object in which two states of a document differ. */
public final class EditedProperty {
  /** A container, or a mutable value, stands for the property that holds it. */
  private static final int CONTENTS = -1;

  private record Property(Leaves.Identity object, int position) {}

  private final Set<Object> edited = new HashSet<>();

  private EditedProperty() {}

  /**
   * Returns an object that equals the answer for another edit of that property, or null if several
   * were edited.
   *
   * @param spots the fields that differ
   */
  public static @Nullable Object between(
      DocumentState before, DocumentState after, List<Spot> spots) {
    EditedProperty search = new EditedProperty();
    for (int i = 0; i < spots.size() && search.edited.size() < 2; i++) {
      Spot spot = spots.get(i);
      search.field(
          spot,
          before.get(spot.model()).kept(spot.field()),
          after.get(spot.model()).kept(spot.field()));
    }
    return search.edited.size() == 1 ? search.edited.iterator().next() : null;
  }

  private void field(Spot spot, @Nullable Object old, @Nullable Object fresh) {
    if (ValuePolicy.live(old) != ValuePolicy.live(fresh)) {
      edited.add(spot);
    }
    if (old instanceof Kept before && fresh instanceof Kept after) {
      for (int id = before.table.nextDifference(after.table, 0);
          id >= 0 && edited.size() < 2;
          id = before.table.nextDifference(after.table, id + 1)) {
        Node a = before.table.find(id);
        Node b = after.table.find(id);
        if (a instanceof ObjectNode object && b != null && a.live == b.live) {
          properties(object, b);
        } else if (a != null && b != null && a.live == b.live && !isUnchanged(a, b)) {
          edited.add(id == after.root ? spot : new Property(new Leaves.Identity(a.live), CONTENTS));
        }
      }
    }
  }

  private void properties(ObjectNode a, Node b) {
    for (int i = 0; i < a.size(); i++) {
      if (!Leaves.identical(a.cell(i), b.cell(i))) {
        edited.add(new Property(new Leaves.Identity(a.live), i));
      }
    }
  }

  /** An undo leaves new nodes with the old contents. */
  private static boolean isUnchanged(Node a, Node b) {
    return a instanceof AtomNode atom ? atom.sameAs((AtomNode) b) : a.holds(a.cells(), b.cells());
  }
}
