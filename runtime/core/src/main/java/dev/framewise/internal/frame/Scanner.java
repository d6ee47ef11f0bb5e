package dev.framewise.internal.frame;

import dev.framewise.internal.mount.AttachmentIndex;
import dev.framewise.internal.mount.ChangeLog;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.MountTable;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Values;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Part;
import dev.framewise.internal.plan.Slot;
import dev.framewise.spi.Capture;
import org.jspecify.annotations.Nullable;

/** Takes what the shadows of one mount report, for the log or as the mount's first snapshot. */
final class Scanner extends Capture {
  private final Services services;
  private final MountTable mounts;
  private final ChangeLog log;
  private final GoneObjects gone;
  private final boolean first;

  /** The scan in progress, in numbers: storing references would cost a barrier for each. */
  private int mountId;

  private int firstSlot;

  Scanner(Services services, GoneObjects gone, boolean first) {
    this.gone = gone;
    this.services = services;
    this.mounts = services.mounts();
    this.log = services.log();
    this.first = first;
  }

  void scan(Mount mount) {
    mountId = mount.id();
    for (Part part = mount.plan.firstPart; part != null; part = part.next) {
      firstSlot = part.firstSlot;
      mount.shadow(part.index).scan(this);
    }
  }

  @Override
  public long changed(int number, long kept, long live) {
    if (!first) {
      log.addField(mounts.get(mountId), firstSlot + number, kept, live);
    }
    return live;
  }

  @Override
  public @Nullable Object changed(int number, @Nullable Object kept, @Nullable Object live) {
    Mount mount = mounts.get(mountId);
    Slot slot = mount.plan.slots.get(firstSlot + number);
    try {
      Object now = Values.keep(mount, slot, kept, live);
      if (now != kept) {
        take(mount, slot, kept, now);
      }
      return now;
    } catch (Throwable failure) {
      services.calls().valueFailed(failure, mount, slot);
      return kept;
    }
  }

  private void take(Mount mount, Slot field, @Nullable Object kept, @Nullable Object now) {
    if (!first && !Values.same(mount, field, kept, now)) {
      log.add(mount, field, News.VALUE, kept, now);
    }
    gone.note(mount, kept, now);
    AttachmentIndex index = mount.attachmentIndex();
    if (index != null) {
      index.kept(field, kept, now);
    }
    services.calls().reportOversights(mount, field, now);
  }
}
