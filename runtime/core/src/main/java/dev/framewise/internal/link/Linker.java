package dev.framewise.internal.link;

import dev.framewise.internal.declare.Declarations;
import dev.framewise.internal.declare.MethodDeclaration;
import dev.framewise.internal.declare.SlotDeclaration;
import dev.framewise.internal.declare.SlotDeclaration.Role;
import dev.framewise.spi.Shadow;
import dev.framewise.spi.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins the declarations of a class and its superclasses by name. Used once. */
final class Linker {
  private final Plan plan = new Plan();
  private final List<Shadow> prototypes = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();
  private final List<Method> methods = new ArrayList<>();
  private final Map<Class<?>, Map<String, Slot>> pathsByClass = new HashMap<>();
  private final Set<String> overridden = new HashSet<>();

  /** Computed values for which a subclass's override stands. */
  private final Set<Slot> replaced = new HashSet<>();

  private int nextIndex;

  Plan link(Class<?> type) {
    List<Declarations> chain = new ArrayList<>();
    for (Class<?> link = type;
        link != null && !Generated.isPlatform(link);
        link = link.getSuperclass()) {
      Declarations declared = Generated.declarationsOf(link);
      if (declared != null) {
        chain.add(0, declared);
        overridden.addAll(declared.overridden);
      } else if ((plan.problem = Generated.problemOf(link)) != null) {
        return plan;
      }
    }
    for (Declarations declared : chain) {
      add(declared);
    }
    plan.prototypes = prototypes.toArray(plan.prototypes);
    plan.slots = slots.toArray(Slot.NONE);
    List<Slot> live = new ArrayList<>();
    for (Slot slot : slots) {
      if (!replaced.contains(slot)) {
        resolve(slot);
        live.add(slot);
      }
    }
    for (Method method : methods) {
      method.paths = resolve(method.owner, method.declared.paths);
      method.onlyPath = method.paths.length == 1 ? method.paths[0].index : -1;
    }
    new Tables(plan).fill(live, methods);
    return plan;
  }

  private void add(Declarations declared) {
    int firstPart = prototypes.size();
    int firstSlot = slots.size();
    for (Object part : declared.parts) {
      prototypes.add((Shadow) part);
    }
    plan.firstSlotOfPart = Arrays.copyOf(plan.firstSlotOfPart, prototypes.size());
    Arrays.fill(plan.firstSlotOfPart, firstPart, prototypes.size(), firstSlot);
    if (declared.sweep != null) {
      plan.sweep = declared.sweep;
    }
    Map<String, Slot> members = new HashMap<>(plan.membersByName);
    Map<String, Slot> paths = new HashMap<>();
    for (SlotDeclaration declaration : declared.slots) {
      Slot slot = new Slot(declaration, declared.type, slots.size(), firstPart);
      slots.add(slot);
      if (declaration.role == Role.PATH) {
        paths.put(slot.name, slot);
      } else if (slot.isField() || slot.isComputed()) {
        Slot hidden = members.put(slot.name, slot);
        if (hidden != null
            && hidden.isComputed()
            && slot.isComputed()
            && isOverridden(hidden.owner, hidden.declared.detail)) {
          replace(hidden, slot);
        }
      }
    }
    plan.membersByName = members;
    plan.membersByClass.put(declared.type, members);
    pathsByClass.put(declared.type, paths);
    int firstIndex = nextIndex;
    for (MethodDeclaration method : declared.methods) {
      nextIndex = Math.max(nextIndex, firstIndex + method.number + 1);
      if (!isOverridden(declared.type, method.signature)) {
        methods.add(new Method(method, declared.type, firstIndex, firstPart, firstSlot));
      }
    }
  }

  private boolean isOverridden(Class<?> owner, String signature) {
    return overridden.contains(owner.getName() + '#' + signature);
  }

  private void replace(Slot computed, Slot override) {
    replaced.add(computed);
    for (Map<String, Slot> members : plan.membersByClass.values()) {
      members.replace(computed.name, computed, override);
    }
  }

  private void resolve(Slot slot) {
    SlotDeclaration declared = slot.declared;
    if (declared.role == Role.COMPUTED) {
      slot.inputs = resolve(slot.owner, declared.paths);
    } else if (declared.role == Role.PATH && !declared.detail.isEmpty()) {
      slot.inputs = new Slot[] {plan.member(slot.owner, declared.detail)};
    } else if (declared.role == Role.VISIBLE) {
      plan.member(slot.owner, slot.name).visible = slot;
    } else if (declared.role == Role.SETTER) {
      plan.member(slot.owner, slot.name).setter = slot;
      plan.hasForeignSetter = true;
    }
    plan.hasChildPaths |= slot.has(Shape.THROUGH_CHILD);
  }

  private Slot[] resolve(Class<?> owner, List<String> names) {
    Slot[] found = new Slot[names.size()];
    for (int i = 0; i < found.length; i++) {
      Slot path = pathsByClass.getOrDefault(owner, Map.of()).get(names.get(i));
      found[i] = path != null ? path : plan.member(owner, names.get(i));
    }
    return found;
  }
}
