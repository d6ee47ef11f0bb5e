package dev.framewise;

import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Slot;
import org.jspecify.annotations.Nullable;

/**
 * Tells a timeline which writes load its object, and so are no edits: those of the {@code initial}
 * handlers, a task's result, and what the object's handlers derive from either in the same frame.
 *
 * <p>Each of those runs in a span, with a snapshot on either side. A field that the span wrote, and
 * that held no edit, gets its new value throughout the history. Any other is left to be a step.
 */
final class Loading extends Attachment {
  private final Timeline timeline;
  private final Services services;
  private final Mount mount;

  /** The object before the open span's writes; null outside a span. */
  private @Nullable Snapshot<?> before;

  /** The object as a span of this frame loaded it, until its handlers have heard of that. */
  private @Nullable Snapshot<?> unheard;

  /** The object before a task's result that is overwriting an edit. */
  private @Nullable Snapshot<?> overwritten;

  /** Whether the span stays open for the parents' handlers, which come after the object's own. */
  private boolean awaitsParents;

  Loading(Timeline timeline) {
    this.timeline = timeline;
    this.services = timeline.services;
    this.mount = timeline.mount;
  }

  @Override
  public void captured() {
    Snapshot<?> loaded = unheard;
    unheard = null;
    if (mount.has(Reason.FIRST_PASS)) {
      beginFirstPass();
    } else if (loaded != null && loaded.matches(services, mount)) {
      begin(loaded);
    }
  }

  private void beginFirstPass() {
    for (Mount up = mount.parent(); up != null && up.has(Reason.FIRST_PASS); up = up.parent()) {
      awaitsParents |= up.plan.hasInitial;
    }
    if ((awaitsParents || mount.plan.hasInitial) && timeline.isUnedited()) {
      begin(timeline.present());
      services.schedule().passEnd.add(this::end);
    } else {
      awaitsParents = false;
    }
  }

  @Override
  public void notified() {
    if (!awaitsParents) {
      end();
    }
  }

  @Override
  public void delivering(Slot field) {
    Snapshot<?> present = timeline.present();
    if (!present.has(field)) {
      return;
    }
    if (timeline.holdsEdit(field, present)) {
      overwritten = present;
    } else {
      begin(present);
    }
  }

  @Override
  public void delivered(Slot field) {
    Snapshot<?> edited = overwritten;
    overwritten = null;
    if (edited != null && !edited.matches(services, mount)) {
      timeline.separateStep(edited);
    }
    end();
  }

  private void begin(Snapshot<?> present) {
    before = present;
    services.schedule().frameEnd.add(() -> unheard = null);
  }

  /** Loads what the open span has written so far: code within it may ask about the history. */
  void settle() {
    Snapshot<?> start = before;
    if (start == null) {
      return;
    }
    Snapshot<?> present = new Snapshot<>(services, mount, start);
    before = present;
    for (Slot field : start.differing(present)) {
      if (!timeline.holdsEdit(field, start)) {
        timeline.load(field, present);
        unheard = present;
      }
    }
  }

  void end() {
    settle();
    before = null;
    awaitsParents = false;
  }
}
