package dev.framewise.benchmarks.contenders;

import androidx.compose.runtime.MutableIntState;
import androidx.compose.runtime.SnapshotIntStateKt;
import androidx.compose.runtime.snapshots.Snapshot;
import java.util.IdentityHashMap;
import kotlin.Unit;

/**
 * Sends Compose's apply notifications to one observer, which finds each state's handler. This is
 * the least that gives old and new: no composition, no {@code snapshotFlow} and no coroutine.
 */
public final class ComposeFrames extends Frames {
  /** Is given a state's old and new value. */
  public interface Handler {
    void changed(int before, int after);
  }

  // Static, like the global snapshot that it observes.
  private static final IdentityHashMap<Object, Watch> WATCHES = new IdentityHashMap<>();

  static {
    Snapshot.Companion.registerApplyObserver(
        (changed, snapshot) -> {
          for (Object state : changed) {
            Watch watch = WATCHES.get(state);
            if (watch != null) {
              watch.update(((MutableIntState) state).getIntValue());
            }
          }
          return Unit.INSTANCE;
        });
  }

  private boolean started;

  public static MutableIntState watched(Handler handler) {
    MutableIntState state = SnapshotIntStateKt.mutableIntStateOf(0);
    WATCHES.put(state, new Watch(handler));
    return state;
  }

  @Override
  void run() {
    if (!started) {
      started = true;
      Snapshot.Companion.notifyObjectsInitialized(); // Until then, writes count as construction.
    }
    Snapshot.Companion.sendApplyNotifications();
  }

  @Override
  void close() {
    WATCHES.clear();
  }

  private static final class Watch {
    private final Handler handler;
    private int before;

    Watch(Handler handler) {
      this.handler = handler;
    }

    void update(int after) {
      if (after != before) {
        handler.changed(before, after);
        before = after;
      }
    }
  }
}
