package dev.framewise.internal.graph;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The inside of a scope: what ends with a loop, a scene, an observer or a mount. */
public final class Lifetime implements Anchor {
  /** Something that one or two lifetimes end, unless it ends earlier. Compared by identity. */
  public static final class Resource implements AutoCloseable {
    private final List<Lifetime> owners;
    private @Nullable AutoCloseable closeable;

    private Resource(AutoCloseable closeable, List<Lifetime> owners) {
      this.closeable = closeable;
      this.owners = owners;
    }

    @Override
    public void close() {
      AutoCloseable open = closeable;
      if (open == null) {
        return;
      }
      closeable = null;
      for (Lifetime owner : owners) {
        owner.resources.remove(this);
      }
      try {
        open.close();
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

  /** Closes {@code closeable} with this lifetime, and at once if that is over. */
  public Resource own(AutoCloseable closeable) {
    return own(closeable, List.of(this));
  }

  /** Closes {@code closeable} with the first of the lifetimes to end. */
  public static Resource own(AutoCloseable closeable, List<Lifetime> owners) {
    Resource resource = new Resource(closeable, owners);
    for (Lifetime owner : owners) {
      if (owner.closed) {
        resource.close();
        break;
      }
      owner.resources.add(resource);
    }
    return resource;
  }

  public void provide(Class<?> type, Object value) {
    if (!closed) {
      graph.environment.provide(this, type, value);
    }
  }

  /** Closes what it owns, the newest first. */
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    List<Resource> open = new ArrayList<>(resources);
    for (int i = open.size() - 1; i >= 0; i--) {
      open.get(i).close();
    }
    if (residents != null) {
      for (Mount resident : residents) {
        graph.holds.loosen(resident);
      }
      residents = null;
    }
  }
}
