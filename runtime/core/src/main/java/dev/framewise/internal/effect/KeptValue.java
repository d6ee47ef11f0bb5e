package dev.framewise.internal.effect;

import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.ValueSource;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.ValuePolicy;
import org.jspecify.annotations.Nullable;

/**
 * The kept form of a live value, from capture to capture. Unlike a listener it follows equal
 * contents into other objects. For a member it borrows the snapshot, so it repeats no work.
 */
final class KeptValue extends Attachment.OfFields {
  private final Services services;
  private final ValueSource source;
  private @Nullable Object kept;

  /** The member's snapshot, and whether that has been replaced since the last capture. */
  private @Nullable Object snapshot;

  private boolean snapshotMoved;

  /** Until the first capture, it may hold a value that no pass has seen. */
  private boolean inStep;

  KeptValue(ValueSource source) {
    this.services = source.scope().services();
    this.source = source;
  }

  @Nullable Object kept() {
    return kept;
  }

  /** Reads the value from the model. */
  void read() {
    kept = source.keep(kept, source.get());
  }

  @Override
  public void kept(Slot field, @Nullable Object earlier, @Nullable Object next) {
    if (field == source.member()) {
      if (inStep && !snapshotMoved && source.plainMember() != null) {
        kept = earlier; // The same objects, in a form that shares its parts with the next.
      }
      snapshot = next;
      snapshotMoved = true;
    }
  }

  /** Moves on to what this capture has found. */
  void update() throws Throwable {
    Slot member = source.member();
    Mount mount = source.scope().mount();
    if (member == null || mount == null) {
      read();
      return;
    }
    if (member.isDerived()) {
      Object next = services.reader().kept(mount, member, snapshot);
      snapshotMoved = next != snapshot;
      snapshot = next;
    }
    boolean moved = snapshotMoved || hasMappedNews(); // A primitive has no kept form to move.
    boolean first = !inStep;
    snapshotMoved = false;
    inStep = true;
    if (moved && source.plainMember() != null) {
      kept = snapshot;
    } else if (moved || first || (source.mapping() != null && modelsMayDiffer(mount, member))) {
      kept = source.keep(kept, source.current());
    }
  }

  /** Whether it is mapped from a member that has changed in this pass. */
  boolean hasMappedNews() {
    Slot member = source.member();
    Mount mount = source.scope().mount();
    return source.mapping() != null
        && member != null
        && mount != null
        && !services.schedule().thisPass.ids.isEmpty()
        && services.log().find(mount, member, News.VALUE) != 0;
  }

  /** A snapshot holds models by reference, while a mapping may look inside them. */
  private boolean modelsMayDiffer(Mount mount, Slot member) {
    return !services.schedule().thisPass.ids.isEmpty()
        && (services.log().find(mount, member, News.CONTENTS) != 0
            || (!ValuePolicy.isRecord(snapshot) && Plan.isModel(source.unmapped().current())));
  }

  @Override
  public String describe() {
    return "follower of the rows of " + source.name();
  }
}
