package dev.framewise;

import dev.framewise.internal.graph.Attachment;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.value.Departures;
import dev.framewise.internal.value.Members;
import dev.framewise.spi.Shape;
import org.jspecify.annotations.Nullable;

/** Writes snapshots into one mounted object. It rides on the mount to see containers leave it. */
final class SnapshotWriter extends Attachment implements Members.Access {
  private final Graph graph;
  private final Mount mount;
  private final Slot[] fields;
  final Departures departures = new Departures();

  private SnapshotWriter(Graph graph, Mount mount, Slot[] fields) {
    this.graph = graph;
    this.mount = mount;
    this.fields = fields;
  }

  /** Returns the mount's writer, or else one that has seen nothing. */
  static SnapshotWriter of(Graph graph, Mount mount, Slot[] fields) {
    SnapshotWriter writer = mount.attached(SnapshotWriter.class);
    return writer != null ? writer : new SnapshotWriter(graph, mount, fields);
  }

  /** Starts to watch a mount of which a snapshot holds containers. */
  static void watch(Graph graph, Mount mount, Slot[] fields) {
    if (!mount.is(Mount.DEAD) && mount.attached(SnapshotWriter.class) == null) {
      new SnapshotWriter(graph, mount, fields).attach(mount);
    }
  }

  @Override
  public void kept(Slot field, @Nullable Object earlier, @Nullable Object next) {
    if (field.has(Shape.STATE | Shape.PUBLISHED)) {
      departures.note(earlier, next);
    }
  }

  @Override
  public @Nullable Object read(int member) throws Throwable {
    return graph.reader.live(mount, fields[member]);
  }

  @Override
  public void write(int member, @Nullable Object value) throws Throwable {
    mount.write(fields[member], value);
  }
}
