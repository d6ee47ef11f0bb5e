package dev.framewise.internal.history;

import dev.framewise.internal.value.DocumentState;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a history counts as saved, and the unsaved edits that it takes over and leaves behind. */
final class SavedState {
  private final Unsaved unsaved;
  private DocumentState snapshot;

  /** The object as it was unmounted, and the unsaved fields that it left. Null until then. */
  private @Nullable DocumentState last;

  private Set<String> left = Set.of();

  /** Whether some of those were left by an earlier mount, and are still unsaved. */
  private boolean inherited;

  SavedState(Object model, DocumentState start) {
    unsaved = Unsaved.of(model);
    snapshot = start;
  }

  /** The saved state; if an earlier mount left edits unsaved, the start of this one. */
  DocumentState state() {
    return snapshot;
  }

  /** Changes what the object is compared with. That is no save, so earlier edits stay unsaved. */
  void moveTo(DocumentState state) {
    snapshot = state;
  }

  /** Whether an earlier mount left edits, which no comparison with the snapshot shows. */
  boolean hasEarlierEdits() {
    return last == null ? !unsaved.fields().isEmpty() : inherited;
  }

  boolean hasEarlierEdit(String label) {
    return unsaved.fields().contains(label);
  }

  /** The object's present state has been saved. */
  void savePresent(DocumentState present) {
    snapshot = present;
    inherited = false;
    unsaved.set(Set.of());
  }

  /** A save has ended. That is often after the unmounting, which is what started it. */
  void save(DocumentState state) {
    if (last == null) {
      savePresent(state);
      return;
    }
    snapshot = state;
    inherited = false;
    Set<String> stillUnsaved = labels(state, last);
    if (unsaved.replace(left, stillUnsaved)) {
      left = stillUnsaved;
    }
  }

  void unmounted(DocumentState present) {
    last = present;
    left = unsaved.fields();
    inherited = !left.isEmpty();
    Set<String> edited = labels(snapshot, present);
    if (!edited.isEmpty()) {
      edited.addAll(left);
      left = edited;
      unsaved.set(left);
    }
  }

  /** Names the fields that differ. A part's field is known only by its class. */
  private static Set<String> labels(DocumentState one, DocumentState other) {
    Set<String> labels = new HashSet<>();
    one.differing(other).forEach(spot -> labels.add(one.label(spot)));
    return labels;
  }
}
