package dev.framewise.internal.history;

import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.MountTable;
import dev.framewise.internal.mount.SlotReader;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.DocumentState;
import dev.framewise.internal.value.ModelRecord;
import dev.framewise.internal.value.ValuePolicy;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One model in one {@link Document}. It reads the model's fields, and rides on its mount to tell
 * the document what happens there. A model that is not mounted is read all the same, and awaited.
 */
final class Member extends Attachment.OfFields implements MountTable.Awaiting {
  final Document document;
  final int id;
  final Object model;
  final Layout layout;
  private Mount mount;

  /** Whether the document has it listed as worth a look. */
  boolean isStale;

  /** The document's last walk that came to it. */
  int walk;

  /** What the last reading of a field threw. */
  @Nullable Throwable failure;

  /** The last pass in or before which a reading found an edit that the frame had not. */
  private long aheadIn;

  /** The last pass whose capture read the model and found a change. */
  private long scannedIn = -1;

  Member(Document document, int id, Mount mount) {
    this.document = document;
    this.id = id;
    this.model = mount.model;
    this.layout = Layout.of(model);
    this.mount = mount;
  }

  Mount mount() {
    return mount;
  }

  void join() {
    if (mount.isMounted()) {
      mount.attach(this);
    } else {
      document.services.mounts().await(model, this);
    }
  }

  void leave() {
    mount.detach(this);
    document.services.mounts().stopAwaiting(model, this);
  }

  /** Whether an edit could come, or be taken back, without any frame telling of it. */
  boolean needsWatching() {
    return !mount.isStarted() || aheadIn >= document.services.schedule().pass();
  }

  /**
   * Returns the model's record, which is {@code earlier} if nothing has changed.
   *
   * @param swept whether the frame has just swept, so that its records need no second check
   */
  ModelRecord read(ModelRecord earlier, boolean swept) {
    boolean checked = mount.plan.sweep || scannedIn == document.services.schedule().pass();
    boolean trusts = swept && checked && !needsWatching();
    SlotReader reader = document.services.reader();
    FrameForms frame = null;
    ModelRecord record = earlier;
    failure = null;
    for (int i = 0; i < layout.slots.size(); i++) {
      Slot slot = layout.slots.get(i);
      Object kept = earlier.kept(i);
      boolean isNew = kept == ModelRecord.UNREAD;
      try {
        if (slot.primitive) {
          long bits = reader.bits(mount, slot);
          record = isNew || bits != Slot.bits(kept) ? record.with(i, slot.box(bits)) : record;
          continue;
        }
        Object live = reader.raw(mount, slot);
        Object shared = null;
        if (live != kept && (trusts || !ValuePolicy.isRecord(kept))) {
          frame = frame == null ? new FrameForms(mount) : frame;
          shared = frame.of(slot);
        }
        record =
            record.with(
                i,
                trusts && shared != null && ValuePolicy.live(shared) == live
                    ? shared
                    : slot.policy.keep(shared != null ? shared : kept, live, model));
      } catch (Throwable reportedByTheFrame) {
        failure = reportedByTheFrame; // The earlier value stays, as it does for the frame.
      }
    }
    if (record != earlier && !trusts) {
      aheadIn = document.services.schedule().pass();
    }
    return record;
  }

  private void tell(Consumer<Follower> news) {
    document.tell(news);
  }

  @Override
  public void arrived(Mount arrived) {
    mount = arrived;
    mount.attach(this);
    tell(follower -> follower.mounting(this));
  }

  @Override
  public void mounted() {
    tell(follower -> follower.mounted(this));
  }

  @Override
  public void started() {
    document.markStale(this);
    tell(follower -> follower.started(this));
  }

  @Override
  public void kept(Slot field, @Nullable Object earlier, @Nullable Object next) {
    if (layout.slots.contains(field)) {
      document.departures.note(earlier, next);
      document.markStale(this);
    }
  }

  @Override
  public void scanned() {
    scannedIn = document.services.schedule().pass();
    aheadIn = -1; // The frame has caught up with every reading so far.
    document.markStale(this);
  }

  @Override
  public void captured() {
    tell(follower -> follower.captured(this));
  }

  @Override
  public void notified() {
    tell(follower -> follower.notified(this));
  }

  @Override
  public void delivering(Slot field) {
    int position = layout.slots.indexOf(field);
    if (position >= 0) {
      tell(follower -> follower.delivering(this, new DocumentState.Spot(id, position)));
    }
  }

  @Override
  public void delivered(Slot field) {
    if (layout.slots.contains(field)) {
      tell(follower -> follower.delivered(this));
    }
  }

  @Override
  public void heardOut() {
    if (id == DocumentState.ROOT) {
      tell(Follower::heardOut);
    }
  }

  @Override
  public void unmounted() {
    if (id == DocumentState.ROOT) {
      document.end();
    } else {
      document.markStale(this);
      document.services.mounts().await(model, this);
      tell(follower -> follower.unmounted(this));
    }
  }

  @Override
  public @Nullable String describe() {
    Timeline timeline = id == DocumentState.ROOT ? document.follower(Timeline.class) : null;
    return timeline == null ? null : timeline.describe();
  }
}
