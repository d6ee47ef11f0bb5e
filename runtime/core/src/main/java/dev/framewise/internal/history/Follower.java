package dev.framewise.internal.history;

import dev.framewise.internal.value.DocumentState;

/** Hears what happens to the members of a {@link Document}. Nothing here may throw. */
interface Follower {
  /** A member that was awaited has a mount, and its {@code @OnMount} comes next. */
  default void mounting(Member member) {}

  /** That hook has run, and what the member holds is not mounted yet. */
  default void mounted(Member member) {}

  /** The member has taken its first snapshot. */
  default void started(Member member) {}

  /** The member is in this pass, in which nothing has rendered yet. */
  default void captured(Member member) {}

  /** Its handlers have run in that pass. */
  default void notified(Member member) {}

  /** A task's result is about to be written there. */
  default void delivering(Member member, DocumentState.Spot spot) {}

  /** That write has returned or thrown. */
  default void delivered(Member member) {}

  /** A part has lost its mount. */
  default void unmounted(Member member) {}

  /** The member is no longer part of the document. */
  default void left(Member member) {}

  /** A frame that may have changed the document has ended in that state. */
  default void frameEnded(DocumentState state) {}

  /** The root has had its last pass, and the unmount hooks may take the document apart next. */
  default void heardOut() {}

  /** The root has been unmounted, in that state. */
  default void ended(DocumentState state) {}
}
