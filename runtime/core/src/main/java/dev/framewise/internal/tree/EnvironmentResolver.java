package dev.framewise.internal.tree;

import dev.framewise.internal.declare.Trait;
import dev.framewise.internal.mount.HeldField;
import dev.framewise.internal.mount.IdSet;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Plan;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills environment fields from the nearest provider, and keeps them current. */
final class EnvironmentResolver {
  private static final Object ABSENT = new Object();

  private final Services services;
  private final Schedule schedule;
  private final Tree tree;
  private final Lifetime root;

  /** The mounts that have environment fields. */
  private final IdSet consumers;

  /** The scopes that have been given something to provide since the last refresh. */
  private final Set<Lifetime> providing = new LinkedHashSet<>();

  /** What provided fields last offered, and what optional fields held before mounting. */
  private final Map<HeldField, @Nullable Object> offered = new HashMap<>();

  private final Map<HeldField, @Nullable Object> fallbacks = new HashMap<>();

  EnvironmentResolver(Services services, Tree tree, Lifetime root) {
    this.services = services;
    this.schedule = services.schedule();
    this.tree = tree;
    this.root = root;
    consumers = services.mounts().newSet();
  }

  void provide(Lifetime scope, Class<?> type, Object value) {
    Mount mount = scope.mount();
    if (scope.isClosed()) {
      return;
    }
    Lifetime provider = mount == null ? scope : Lifetime.of(services, mount);
    provider.setProvided(type, value);
    providing.add(provider);
    schedule.noteStructureChanged();
  }

  boolean mayBeStale(Mount mount) {
    return mount.plan.hasEnvironment
        && (!providing.isEmpty() || schedule.staleEnvironment.contains(mount.id()));
  }

  private void markStaleWithin(Lifetime scope) {
    Mount mount = scope.mount();
    if (scope == root) {
      for (int id = consumers.next(0); id >= 0; id = consumers.next(id + 1)) {
        schedule.staleEnvironment.add(id);
      }
    } else if (!scope.isClosed()) {
      (mount == null ? scope.residents() : Set.of(mount)).forEach(tree::refreshEnvironments);
    }
  }

  /** Reads a provided field, and has the descendants follow if it holds something new. */
  @Nullable Object offer(HeldField provider) throws Throwable {
    Object value = services.reader().raw(provider.mount, provider.slot);
    if (offered.get(provider) != value) {
      offered.put(provider, value);
      tree.refreshEnvironments(provider.mount);
    }
    return value;
  }

  /** Fills the fields of an object and enters it in the table, or throws and leaves it as it is. */
  void admit(Mount mount, @Nullable Mount parent, @Nullable Lifetime home) throws Throwable {
    if (!mount.plan.hasEnvironment) {
      services.mounts().add(mount);
      return;
    }
    Map<HeldField, @Nullable Object> values = new LinkedHashMap<>();
    for (HeldField field : mount.relations().fields()) {
      if (field.slot.environment) {
        values.put(field, valueFor(field, parent, home, services.reader().raw(mount, field.slot)));
      }
    }
    for (HeldField field : values.keySet()) {
      if (field.slot.has(Trait.OPTIONAL)) {
        fallbacks.put(field, services.reader().raw(mount, field.slot));
      }
      mount.write(field.slot, values.get(field));
    }
    services.mounts().add(mount);
    consumers.add(mount.id());
  }

  /** Looks up what may have changed. A field whose provider has gone keeps its last value. */
  void refresh() {
    providing.forEach(this::markStaleWithin);
    providing.clear();
    IdSet stale = schedule.staleEnvironment;
    for (int id = stale.next(0); id >= 0; id = stale.next(id + 1)) {
      Mount mount = services.mounts().get(id);
      if (mount.isStaying() && (schedule.loose.isEmpty() || !isAdrift(mount))) {
        stale.remove(id);
        refresh(mount);
      }
    }
  }

  /** Whether it is in a subtree that has left its field, and so may be about to go. */
  private static boolean isAdrift(Mount mount) {
    Mount above = mount;
    while (above != null && !Tree.hasLeft(above)) {
      above = above.parent();
    }
    return above != null;
  }

  void refresh(Mount mount) {
    for (HeldField field : mount.fields()) {
      try {
        if (field.slot.environment) {
          refresh(mount, field);
        }
      } catch (Throwable failure) {
        services.calls().valueFailed(failure, mount, field.slot);
      }
    }
  }

  private void refresh(Mount mount, HeldField field) throws Throwable {
    Object value = valueFor(field, mount.parent(), mount.relations().home(), fallbacks.get(field));
    Object present = services.reader().raw(mount, field.slot);
    if (field.slot.primitive ? !Objects.equals(present, value) : present != value) {
      mount.write(field.slot, value);
      schedule.markDirty(mount);
      schedule.noteStructureChanged();
    }
  }

  /** Forgets a mount that goes, and gives its optional fields their own values back. */
  void withdraw(Mount mount) {
    for (HeldField field : mount.fields()) {
      offered.remove(field);
      try {
        if (fallbacks.containsKey(field)) {
          mount.write(field.slot, fallbacks.remove(field));
        }
      } catch (Throwable failure) {
        services.calls().valueFailed(failure, mount, field.slot);
      }
    }
  }

  private @Nullable Object valueFor(
      HeldField field, @Nullable Mount parent, @Nullable Lifetime home, @Nullable Object fallback)
      throws Throwable {
    Class<?> type = field.slot.declared.type();
    Object value = lookUp(type, parent, home);
    if (value != ABSENT) {
      return value;
    } else if (field.slot.has(Trait.OPTIONAL)) {
      return fallback;
    }
    throw new IllegalStateException(
        "%s is an @Environment field, but no ancestor or scope provides %s. Add a @Provide field of that class to an ancestor, call scope.provide(%s.class, ...), or say optional = true"
            .formatted(field.slot.label(), type.getTypeName(), Plan.nameOf(type)));
  }

  private @Nullable Object lookUp(Class<?> type, @Nullable Mount parent, @Nullable Lifetime home)
      throws Throwable {
    Lifetime scene = home;
    for (Mount above = parent; above != null; above = above.parent()) {
      Object provided = providedBy(above.lifetime(), type);
      if (provided != ABSENT) {
        return provided;
      }
      HeldField[] fields = above.fields();
      for (int i = fields.length - 1; i >= 0; i--) { // Backwards, so that a subclass's field wins.
        if (fields[i].slot.declared.type() == type && fields[i].slot.provided) {
          return offer(fields[i]);
        }
      }
      scene = above.relations().home();
    }
    Object provided = providedBy(scene, type);
    return provided != ABSENT ? provided : providedBy(root, type);
  }

  private static Object providedBy(@Nullable Lifetime scope, Class<?> type) {
    return Objects.requireNonNullElse(scope == null ? null : scope.provided(type), ABSENT);
  }
}
