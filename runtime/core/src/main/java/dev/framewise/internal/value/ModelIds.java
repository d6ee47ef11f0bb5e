package dev.framewise.internal.value;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;

/**
 * Numbers the parts of one document. A model that has left keeps its id for as long as it lives, so
 * it has the same in every state that holds it.
 */
public final class ModelIds {
  private static final class Departed extends WeakReference<Object> {
    final int id;

    Departed(Object model, int id) {
      super(model);
      this.id = id;
    }
  }

  private final WeakIdentityMap<Integer> former = new WeakIdentityMap<>();
  private final ArrayDeque<Departed> departed = new ArrayDeque<>(1);
  private int next = DocumentState.ROOT + 1;

  /** Returns the id for a model that joins. */
  public int take(Object model) {
    Integer had = former.get(model);
    if (had != null) {
      return had;
    }
    // Two looks for each newcomer keep up with those that leave.
    for (int look = 0; look < 2 && !departed.isEmpty(); look++) {
      Departed oldest = departed.remove();
      if (oldest.refersTo(null)) {
        return oldest.id;
      }
      departed.add(oldest);
    }
    return next++;
  }

  /** Keeps the id of a model that leaves. */
  public void retire(Object model, int id) {
    if (former.get(model) == null) {
      former.put(model, id);
      departed.add(new Departed(model, id));
    }
  }
}
