package dev.framewise;

import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.Departures;
import dev.framewise.internal.value.Members;
import org.jspecify.annotations.Nullable;

/** Writes snapshots into one mounted object. It rides on the mount to see containers leave it. */
final class SnapshotWriter extends Attachment implements Members.Access {
  private final Services services;
  private final Mount mount;
  private final Slot[] fields;
  final Departures departures = new Departures();

  private SnapshotWriter(Services services, Mount mount, Slot[] fields) {
    this.services = services;
    this.mount = mount;
    this.fields = fields;
  }

  /** Returns the mount's writer, or else one that has seen nothing. */
  static SnapshotWriter of(Services services, Mount mount, Slot[] fields) {
    SnapshotWriter writer = mount.attached(SnapshotWriter.class).findFirst().orElse(null);
    return writer != null ? writer : new SnapshotWriter(services, mount, fields);
  }

  /** Starts to watch a mount of which a snapshot holds containers. */
  static void watch(Services services, Mount mount, Slot[] fields) {
    if (!!mount.isMounted()
        && mount.attached(SnapshotWriter.class).findFirst().orElse(null) == null) {
      mount.attach(new SnapshotWriter(services, mount, fields));
    }
  }

  @Override
  public void kept(Slot field, @Nullable Object earlier, @Nullable Object next) {
    if (field.isValueField()) {
      departures.note(earlier, next);
    }
  }

  @Override
  public @Nullable Object read(int member) throws Throwable {
    return services.reader().live(mount, fields[member]);
  }

  @Override
  public void write(int member, @Nullable Object value) throws Throwable {
    mount.write(fields[member], value);
  }
}
