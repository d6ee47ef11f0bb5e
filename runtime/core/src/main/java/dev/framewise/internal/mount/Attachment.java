package dev.framewise.internal.mount;

import dev.framewise.internal.plan.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Something that rides on a mount and hears of its life: a task, a listener, a stream, a history.
 * All calls come on the loop's thread, and none may throw.
 */
public abstract class Attachment extends Link<Attachment> {
  /** One that also follows each field. It has no key. */
  public abstract static class OfFields extends Attachment {
    /** A scan has replaced the kept form of a field, which it does for equal contents too. */
    public abstract void kept(Slot field, @Nullable Object earlier, @Nullable Object next);
  }

  /** The mount's {@code @OnMount} has run, and what it holds is not mounted yet. */
  public void mounted() {}

  /** The mount has taken its first snapshot: this is the starting state. */
  public void started() {}

  /** The mounting step has checked the mount's fields. */
  public void restructured() {}

  /** The mount has appeared or disappeared. */
  public void visibilityChanged() {}

  /** A scan has put the mount in this pass. Watches are yet to be polled. */
  public void scanned() {}

  /** The mount is in this pass, and the log has all its changes. Nothing has rendered yet. */
  public void captured() {}

  /** The mount's change handlers have run in such a pass. */
  public void notified() {}

  /** A task's result is about to be written to that field. */
  public void delivering(Slot field) {}

  /** That write has returned or thrown. */
  public void delivered(Slot field) {}

  /** A snapshot has just been written to the mount's fields. */
  public void restored() {}

  /** The mount is leaving: runs what is owed to it, and says whether there was anything. */
  public boolean payOwed() {
    return false;
  }

  /** All that leave with the mount have been paid, and no {@code @OnUnmount} of theirs has run. */
  public void heardOut() {}

  /** Its {@code @OnUnmount} comes next. Its children and models may have been unmounted. */
  public void unmounting() {}

  /** The mount has gone. */
  public void unmounted() {}

  /** What its mount's {@link AttachmentIndex} finds it by, if anything. It never changes. */
  protected @Nullable Object key() {
    return null;
  }

  /** A line for the dump of the loop, or null. */
  public @Nullable String describe() {
    return null;
  }
}
