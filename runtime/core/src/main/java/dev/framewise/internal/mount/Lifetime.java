package dev.framewise.internal.mount;

import dev.framewise.internal.loop.Loop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The inside of a scope: what ends with a loop, a scene, an observer or a mount. It ends in three
 * stages, so that what is typed is still heard, and a last save still finds its file open.
 */
public final class Lifetime implements ScopeRef {
  /** When a resource is closed. Within a stage the newest goes first. */
  public enum Stage {
    /** Before the last pass of the objects that go with the scope: controls commit. */
    BEFORE,
    /** As the scope ends: its listeners and holds. */
    WITH,
    /** Once those objects are unmounted: what users gave it to own. */
    AFTER
  }

  /** Something that this lifetime ends, unless it ends earlier. Compared by identity. */
  public final class Resource implements AutoCloseable {
    private final Stage stage;
    private final @Nullable Lifetime inner;
    private @Nullable AutoCloseable closeable;

    private Resource(Stage stage, AutoCloseable closeable, @Nullable Lifetime inner) {
      this.stage = stage;
      this.closeable = closeable;
      this.inner = inner;
      if (closed) {
        close();
      } else {
        resources.add(this);
      }
    }

    /** Lets go of it without closing it. */
    public void cancel() {
      closeable = null;
      resources.remove(this);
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
        services.calls().report(failure, mount, "close");
      }
    }
  }

  private final Services services;

  /** The mount of an observer, which is the parent of what that observer mounts. */
  private final @Nullable Mount mount;

  private final Set<Resource> resources = new LinkedHashSet<>();
  private boolean closed;
  private long jobsBeforeEnd = -1;

  /** What a loop, a scene or a mount provides; an observer provides through its mount. */
  private Map<Class<?>, Object> provided = Map.of();

  /** The mounts whose home this is. */
  private @Nullable Set<Mount> residents;

  public Lifetime(Services services, @Nullable Mount mount) {
    this.services = services;
    this.mount = mount;
  }

  /** Makes one that is over. */
  public static Lifetime ended(Services services) {
    Lifetime lifetime = new Lifetime(services, null);
    lifetime.closed = true;
    return lifetime;
  }

  /** The lifetime that ends when the object is unmounted. */
  public static Lifetime of(Services services, Mount mount) {
    Lifetime lifetime = mount.isMounted() ? mount.lifetime() : ended(services);
    if (lifetime == null) {
      lifetime = new Lifetime(services, mount);
      mount.setLifetime(lifetime);
    }
    return lifetime;
  }

  @Override
  public Services services() {
    return services;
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
    return new Resource(stage, closeable, null);
  }

  /** Makes this lifetime end with another at the latest, stage by stage. */
  public void nestIn(Lifetime outer) {
    own(outer.new Resource(Stage.WITH, this::close, this)::cancel);
  }

  public @Nullable Object provided(Class<?> type) {
    return provided.get(type);
  }

  public void setProvided(Class<?> type, Object value) {
    provided = new HashMap<>(provided);
    provided.put(type, value);
  }

  public Set<Mount> residents() {
    return residents == null ? Set.of() : residents;
  }

  void addResident(Mount resident) {
    if (residents == null) {
      residents = new LinkedHashSet<>();
    }
    residents.add(resident);
  }

  void removeResident(Mount resident) {
    if (residents != null) {
      residents.remove(resident);
    }
  }

  /** Ends it. If objects may go with it, the last stage waits until they have. */
  public void close() {
    List<Resource> last = end();
    if (!services.schedule().expectsUnmounting()) {
      closeAfterSaves(last);
    } else if (!last.isEmpty()) {
      services.schedule().afterUnmounting.add(() -> closeAfterSaves(last));
    }
  }

  /** Ends the lifetime of what has been unmounted already. */
  public void closeNow() {
    closeAfterSaves(end());
  }

  /**
   * A last save may have left its write to a job. Earlier jobs don't count: closing may be what
   * ends one.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // A resource reports its own failure.
  private void closeAfterSaves(List<Resource> last) {
    Loop loop = services.loop();
    if (last.isEmpty() || loop.jobsSubmitted() == jobsBeforeEnd) {
      last.forEach(Resource::close);
    } else {
      loop.inBackground(() -> last).thenAccept(all -> all.forEach(Resource::close));
    }
  }

  /** Runs the first stage, here and in the lifetimes within. */
  public void announceEnd() {
    if (jobsBeforeEnd < 0) {
      jobsBeforeEnd = services.loop().jobsSubmitted();
    }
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
    residents().forEach(services.schedule()::recheck);
    residents = null;
  }

  private List<Resource> newestFirst() {
    List<Resource> open = new ArrayList<>(resources);
    Collections.reverse(open);
    return open;
  }
}
