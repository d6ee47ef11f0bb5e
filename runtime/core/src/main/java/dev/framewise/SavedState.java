package dev.framewise;

import dev.framewise.internal.plan.Slot;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a history counts as saved, and the unsaved edits that it takes over and leaves behind. */
final class SavedState {
  private final Unsaved unsaved;
  private Snapshot<?> snapshot;

  /** The object as it was unmounted, and the unsaved fields that it left. Null until then. */
  private @Nullable Snapshot<?> last;

  private Set<String> left = Set.of();

  /** Whether some of those were left by an earlier mount, and are still unsaved. */
  private boolean inherited;

  SavedState(Object model, Snapshot<?> start) {
    unsaved = Unsaved.of(model);
    snapshot = start;
  }

  /** The saved state; if an earlier mount left edits unsaved, the start of this one. */
  Snapshot<?> snapshot() {
    return snapshot;
  }

  /** Changes what the object is compared with. That is no save, so earlier edits stay unsaved. */
  void moveTo(Snapshot<?> state) {
    snapshot = state;
  }

  /** Whether an earlier mount left edits, which no comparison with the snapshot shows. */
  boolean hasEarlierEdits() {
    return last == null ? !unsaved.fields().isEmpty() : inherited;
  }

  boolean hasEarlierEdit(Slot field) {
    return unsaved.fields().contains(field.label());
  }

  /** The object's present state has been saved. */
  void savePresent(Snapshot<?> present) {
    snapshot = present;
    inherited = false;
    unsaved.set(Set.of());
  }

  /** A save has ended. That is often after the unmounting, which is what started it. */
  void save(Snapshot<?> state) {
    if (last == null) {
      savePresent(state);
      return;
    }
    snapshot = state;
    inherited = false;
    Set<String> stillUnsaved = labels(state.differing(last), Set.of());
    if (unsaved.replace(left, stillUnsaved)) {
      left = stillUnsaved;
    }
  }

  void unmounted(Snapshot<?> present) {
    last = present;
    left = unsaved.fields();
    inherited = !left.isEmpty();
    List<Slot> edited = snapshot.differing(present);
    if (!edited.isEmpty()) {
      left = labels(edited, left);
      unsaved.set(left);
    }
  }

  private static Set<String> labels(List<Slot> fields, Set<String> others) {
    Set<String> labels = new HashSet<>(others);
    fields.forEach(field -> labels.add(field.label()));
    return labels;
  }
}
