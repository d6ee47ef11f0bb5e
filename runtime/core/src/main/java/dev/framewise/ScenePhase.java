package dev.framewise;

/**
 * How much of the user's attention a scene has. Outside any scene an object sees the app's phase:
 * the most active of the open scenes, and {@link #ACTIVE} with none.
 *
 * <pre>{@code
 * @Environment ScenePhase phase;
 *
 * @OnChange("phase") void moved(ScenePhase now) { paused = now != ScenePhase.ACTIVE; }
 * }</pre>
 */
public enum ScenePhase {
  /** In front, and taking input. */
  ACTIVE,

  /** Showing, but not taking input. */
  INACTIVE,

  /** Not showing. */
  BACKGROUND
}
