package dev.framewise.internal.value;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Tells whether a handler has edited a tracked object in the copy that it was given. */
public final class CopyWatch {
  private final Kept copy;

  private CopyWatch(Kept copy) {
    this.copy = copy;
  }

  /** Starts to watch the copy of a kept form. Returns null if that holds no tracked object. */
  public static @Nullable CopyWatch of(@Nullable Object kept, @Nullable Object copy) {
    if (!(kept instanceof Kept state) || copy == null || !state.holdsTracked()) {
      return null;
    }
    try {
      return new CopyWatch(Kept.of(copy, state.place(), copy));
    } catch (Throwable unreadable) {
      return null;
    }
  }

  /** Returns the failure to report once the handler has returned, or null. */
  public @Nullable IllegalStateException failure() {
    int first = copy.nextStale(0);
    BitSet tracked = first < 0 ? new BitSet() : copy.tracked();
    for (int id = first; id >= 0; id = copy.nextStale(id + 1)) {
      if (tracked.get(id)) {
        return !wasEdited()
            ? null
            : new IllegalStateException(
                "A handler of "
                    + copy.place().label()
                    + " edited a "
                    + Place.nameOf(copy.node(id).live.getClass())
                    + " in its 'after' value. That is a copy, so the edit is lost;"
                    + " edit the live object, through the model's field");
      }
    }
    return null;
  }

  /** A getter may give a new object each time, and a look-up may reorder a map. */
  private boolean wasEdited() {
    try {
      return !Comparison.same(copy, copy.next(copy.live(), this));
    } catch (Throwable unreadable) {
      return true;
    }
  }
}
