package dev.framewise.internal.tree;

import dev.framewise.internal.mount.Mount;
import java.util.List;

/** What the steps above do for a mount at the turns of its life. */
public interface MountEffects {
  /** Its {@code @OnMount} comes next. */
  void prepare(Mount mount);

  /** What it holds is mounted: takes its first snapshot, and starts its effects. */
  void start(Mount mount);

  /** Tells objects that are leaving, children first, all that they are owed. */
  void hearOut(List<Mount> leaving);
}
