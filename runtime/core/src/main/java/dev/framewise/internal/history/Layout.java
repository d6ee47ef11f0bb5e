package dev.framewise.internal.history;

import dev.framewise.internal.declare.Trait;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.ModelType;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Which slots of a class are in its snapshots. Immutable, and shared by all loops. */
final class Layout {
  private static final ClassValue<AtomicReference<@Nullable Layout>> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable Layout> computeValue(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  /** In the order of the type's fields. */
  final List<Slot> slots;

  final ModelType type;

  /** The fields that have yet to say whether they are undoable, and are left out. */
  final List<Slot> undecided;

  private Layout(Object model) {
    Plan plan = Plan.of(model);
    List<Slot> undoable =
        plan.members.stream().filter(slot -> isUndoable(slot) && !plan.isTaskStatus(slot)).toList();
    undecided = undoable.stream().filter(slot -> slot.has(Trait.UNDO_UNDECIDED)).toList();
    slots = undoable.stream().filter(slot -> !slot.has(Trait.UNDO_UNDECIDED)).toList();
    type = new ModelType(model.getClass(), slots.stream().map(Layout::fieldOf).toList());
  }

  static Layout of(Object model) {
    AtomicReference<@Nullable Layout> cache = LAYOUTS.get(model.getClass());
    Layout layout = cache.get();
    if (layout == null) {
      layout = new Layout(model);
      cache.set(layout);
    }
    return layout;
  }

  private static boolean isUndoable(Slot slot) {
    return (slot.isValueField() || holdsParts(slot)) && !slot.has(Trait.NOT_UNDOABLE);
  }

  private static boolean holdsParts(Slot slot) {
    return slot.isField() && !slot.live && (slot.child || slot.has(Trait.OBSERVED));
  }

  private static ModelType.Field fieldOf(Slot slot) {
    return new ModelType.Field(slot.name, slot.policy, slot.has(Trait.FINAL), holdsParts(slot));
  }

  static IllegalStateException mustDecide(Slot field) {
    return new IllegalStateException(
        field.label()
            + (holdsParts(field)
                ? " must say whether its models are part of the document. Write"
                    + " @Observed(undoable = true) to have snapshots and undo cover them, or"
                    + " @Observed(undoable = false) to leave them out"
                : " holds an object that is not tracked, so no snapshot can keep its edits. Give"
                    + " the field undoable = false, or make its class @Tracked"));
  }
}
