package dev.framewise.internal.tree;

import dev.framewise.internal.mount.HeldField;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The children that fields are about to mount, for an observed field that gets to one first. */
final class PendingChildren {
  /** A place in a child field. */
  record Seat(HeldField field, int index) {}

  private final ArrayDeque<HeldField> fields = new ArrayDeque<>();

  /** Made only once somebody asks. */
  private @Nullable IdentityHashMap<@Nullable Object, Seat> seats;

  void add(HeldField field) {
    fields.add(field);
  }

  /** Where an unmounted object is about to be mounted as a child, if anywhere. */
  @Nullable Seat take(Object model) {
    if (seats == null) {
      seats = new IdentityHashMap<>();
    }
    for (HeldField field = fields.poll(); field != null; field = fields.poll()) {
      for (int i = 0; i < field.size(); i++) {
        if (field.edge(i) == null) {
          seats.putIfAbsent(field.object(i), new Seat(field, i));
        }
      }
    }
    Seat seat = seats.remove(model);
    return seat != null && seat.index < seat.field.size() && seat.field.object(seat.index) == model
        ? seat
        : null;
  }

  /** Lets go of them, once no walk is left that could mount them. */
  void clear() {
    seats = null;
    fields.clear();
  }
}
