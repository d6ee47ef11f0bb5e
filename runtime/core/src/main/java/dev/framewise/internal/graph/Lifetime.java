package dev.framewise.internal.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The inside of a scope: what ends with a loop, a scene, an observer or a mount. It ends in three
 * stages, so that what is typed is still heard, and a last save still finds its file open.
 */
public final class Lifetime implements Anchor {
  /** When a resource is closed. Within a stage the newest goes first. */
  public enum Stage {
    /** Before the last pass of the objects that go with the scope: controls commit. */
    BEFORE,
    /** As the scope ends: its listeners and holds. */
    WITH,
    /** Once those objects are unmounted: what users gave it to own. */
    AFTER
  }

  /** Something that one or two lifetimes end, unless it ends earlier. Compared by identity. */
  public static final class Resource implements AutoCloseable {
    private final Stage stage;
    private final List<Lifetime> owners;
    private final @Nullable Lifetime inner;
    private @Nullable AutoCloseable closeable;

    private Resource(
        Stage stage, AutoCloseable closeable, @Nullable Lifetime inner, List<Lifetime> owners) {
      this.stage = stage;
      this.closeable = closeable;
      this.inner = inner;
      this.owners = owners;
      if (owners.stream().anyMatch(Lifetime::isClosed)) {
        close();
      } else {
        owners.forEach(owner -> owner.resources.add(this));
      }
    }

    /** Lets go of it without closing it. */
    public void cancel() {
      closeable = null;
      owners.forEach(owner -> owner.resources.remove(this));
    }

    @Override
    public void close() {
      AutoCloseable open = closeable;
      cancel();
      try {
        if (open != null) {
          open.close();
        }
      } catch (Throwable failure) {
        Lifetime owner = owners.get(0);
        owner.graph.report(failure, owner.mount == null ? null : owner.mount.model, "close");
      }
    }
  }

  public final Graph graph;

  /** The mount of an observer, which is the parent of what that observer mounts. */
  public final @Nullable Mount mount;

  private final Set<Resource> resources = new LinkedHashSet<>();
  private boolean closed;

  /** What a loop, a scene or a mount provides; an observer provides through its mount. */
  @Nullable Map<Class<?>, Object> provided;

  /** For a mount: the holds of the observers whose scope is one of its observers. */
  @Nullable Set<Edge> scoped;

  /** The mounts whose home this is. */
  @Nullable Set<Mount> residents;

  /** In the stand-in of an observer that another thread made: what is left of its {@code of}. */
  public @Nullable Runnable pending;

  public Lifetime(Graph graph, @Nullable Mount mount) {
    this.graph = graph;
    this.mount = mount;
  }

  static Lifetime closed(Graph graph) {
    Lifetime lifetime = new Lifetime(graph, null);
    lifetime.closed = true;
    return lifetime;
  }

  /** The lifetime that ends when the object is unmounted. */
  public static Lifetime of(Graph graph, Mount mount) {
    if (mount.is(Mount.DEAD)) {
      return graph.ended;
    }
    Links links = mount.links();
    if (links.lifetime == null) {
      links.lifetime = new Lifetime(graph, mount);
    }
    return links.lifetime;
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public Lifetime lifetime() {
    return this;
  }

  @Override
  public @Nullable Mount mount() {
    return mount;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Closes {@code closeable} as this lifetime ends, and at once if that is over. */
  public Resource own(AutoCloseable closeable) {
    return own(Stage.WITH, closeable);
  }

  public Resource own(Stage stage, AutoCloseable closeable) {
    return new Resource(stage, closeable, null, List.of(this));
  }

  /** Makes this lifetime end with the first of those to end, stage by stage. */
  public void nestIn(List<Lifetime> outer) {
    own(new Resource(Stage.WITH, this::close, this, outer)::cancel);
  }

  public void provide(Class<?> type, Object value) {
    if (!closed) {
      graph.environment.provide(this, type, value);
    }
  }

  /** Ends it. If objects may go with it, the last stage waits until they have. */
  public void close() {
    List<Resource> last = end();
    if (graph.holds.isSettled()) {
      last.forEach(Resource::close);
    } else if (!last.isEmpty()) {
      graph.lifecycle.afterUnmounting.add(() -> last.forEach(Resource::close));
    }
  }

  /** Ends the lifetime of what has been unmounted already. */
  void closeNow() {
    end().forEach(Resource::close);
  }

  /** Runs the first stage, here and in the lifetimes within. */
  void announceEnd() {
    for (Resource resource : newestFirst()) {
      if (resource.inner != null) {
        resource.inner.announceEnd();
      } else if (resource.stage == Stage.BEFORE) {
        resource.close();
      }
    }
  }

  /** Runs the first two stages, and returns the resources of the last. */
  private List<Resource> end() {
    List<Resource> last = new ArrayList<>();
    if (!closed) {
      announceEnd();
      end(last);
    }
    return last;
  }

  private void end(List<Resource> last) {
    if (closed) {
      return;
    }
    closed = true;
    for (Resource resource : newestFirst()) {
      if (resource.inner != null) {
        resource.inner.end(last);
      } else if (resource.stage == Stage.AFTER) {
        last.add(resource);
      } else {
        resource.close();
      }
    }
    if (residents != null) {
      residents.forEach(graph.holds::loosen);
      residents = null;
    }
  }

  private List<Resource> newestFirst() {
    List<Resource> open = new ArrayList<>(resources);
    Collections.reverse(open);
    return open;
  }
}
