package dev.framewise.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.declare.SlotDeclaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The slots of a class chain by name, as each class of it sees them. Filled by the builder only.
 */
final class SlotNames {
  private record Name(Class<?> owner, SlotDeclaration.Role role, String text) {}

  private final Map<Name, Slot> paths = new HashMap<>();
  private final Map<Class<?>, Map<String, Slot>> membersByClass = new HashMap<>();
  private final Map<Slot, Slot> setters = new HashMap<>();

  /** Computed values for which a subclass's override stands. */
  private final Set<Slot> replaced = new HashSet<>();

  private Map<String, Slot> members = Map.of();

  /** Begins a class, after all its superclasses. */
  void enter(Class<?> type) {
    members = new HashMap<>(members);
    membersByClass.put(type, members);
  }

  void add(Slot slot, Predicate<Slot> isOverridden) {
    if (slot.isField() || slot.computed) {
      Slot hidden = members.put(slot.name, slot);
      if (hidden != null && hidden.computed && slot.computed && isOverridden.test(hidden)) {
        replaced.add(hidden);
        membersByClass.values().forEach(seen -> seen.replace(hidden.name, hidden, slot));
      }
    } else if (slot.declared.role() == SlotDeclaration.Role.SETTER) {
      setters.put(member(slot.owner, slot.name), slot);
    } else {
      paths.put(new Name(slot.owner, slot.declared.role(), slot.name), slot);
    }
  }

  boolean isReplaced(Slot slot) {
    return replaced.contains(slot);
  }

  Slot setterOf(Slot field) {
    return setters.getOrDefault(field, field);
  }

  Slot probe(Class<?> owner, String text) {
    return requireNonNull(paths.get(new Name(owner, SlotDeclaration.Role.PROBE, text)));
  }

  /** A name is a path of that class, else a member of it or of the nearest superclass. */
  List<Slot> resolve(Class<?> owner, List<String> names) {
    List<Slot> found = new ArrayList<>();
    for (String name : names) {
      Slot path = paths.get(new Name(owner, SlotDeclaration.Role.PATH, name));
      found.add(path != null ? path : member(owner, name));
    }
    return List.copyOf(found);
  }

  Slot member(Class<?> viewer, String name) {
    Slot slot = find(viewer, name);
    if (slot == null) {
      throw new IllegalStateException(
          viewer.getName()
              + " has no watched member '"
              + name
              + "'; compile it and its superclasses again with framewise-processor");
    }
    return slot;
  }

  @Nullable Slot find(Class<?> viewer, String name) {
    for (Class<?> type = viewer; type != null; type = type.getSuperclass()) {
      Slot slot = membersByClass.getOrDefault(type, Map.of()).get(name);
      if (slot != null) {
        return slot;
      }
    }
    return members.get(name);
  }
}
