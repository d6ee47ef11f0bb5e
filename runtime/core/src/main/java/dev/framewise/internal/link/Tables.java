package dev.framewise.internal.link;

import dev.framewise.internal.declare.MethodDeclaration.Role;
import dev.framewise.internal.declare.SlotDeclaration;
import dev.framewise.spi.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Sorts linked slots and methods into the tables of a plan, so that a frame looks nothing up. */
final class Tables {
  private static final int STRUCTURE =
      Shape.OBSERVED | Shape.CHILD | Shape.ENVIRONMENT | Shape.PROVIDE;

  private final Plan plan;
  private final List<Slot> derived = new ArrayList<>();
  private final Set<Slot> visited = new HashSet<>();

  Tables(Plan plan) {
    this.plan = plan;
  }

  void fill(List<Slot> slots, List<Method> methods) {
    List<Slot> members = new ArrayList<>();
    List<Slot> structure = new ArrayList<>();
    for (Slot slot : slots) {
      if (slot.member) {
        members.add(slot);
        plan.watched.add(slot.name);
      }
      if (slot.isField() && slot.has(STRUCTURE)) {
        structure.add(slot);
        if (slot.has(Shape.CHILD)) {
          plan.childTypes.add(slot.childType());
        }
        plan.probesChildren |= slot.visible != null;
      }
    }
    plan.members = members.toArray(Slot.NONE);
    plan.structure = structure.toArray(Slot.NONE);
    orderDerived(slots);
    for (Role role : Role.values()) {
      List<Method> ofRole = new ArrayList<>();
      for (Method method : methods) {
        if (method.declared.role == role) {
          ofRole.add(method);
        }
      }
      plan.methods.put(role, ofRole.toArray(Method.NONE));
    }
    plan.renders = plan.methods(Role.RENDER);
    plan.handlers = plan.methods(Role.ON_CHANGE);
    plan.hasVisibilityHooks =
        plan.methods(Role.ON_APPEAR).length > 0
            || plan.methods(Role.ON_WILL_DISAPPEAR).length > 0
            || plan.methods(Role.ON_DISAPPEAR).length > 0;
    fillTriggers();
    for (Method receiver : plan.methods(Role.ON_RECEIVE)) {
      String path = receiver.probe(plan, receiver.declared.key).name + '.';
      for (Slot field : structure) {
        plan.probesChildren |= field.has(Shape.CHILD) && path.startsWith(field.name + '.');
      }
    }
  }

  /**
   * Whatever can make the object change comes before the computed values that wait for that, and
   * passive paths come last. Otherwise the order is that of the source.
   */
  private void orderDerived(List<Slot> slots) {
    for (int stage = 0; stage < 4; stage++) {
      for (Slot slot : slots) {
        if (stageOf(slot) == stage) {
          visit(slot);
        }
      }
    }
    plan.derived = derived.toArray(Slot.NONE);
  }

  private static int stageOf(Slot slot) {
    if (slot.has(Shape.PASSIVE)) {
      return 3;
    }
    int stage = slot.isComputed() ? 2 : 0;
    for (Slot input : slot.inputs) {
      if (input.has(Shape.THROUGH_CHILD)) {
        return 1;
      } else if (input.isComputed()) {
        stage = 2;
      }
    }
    return stage;
  }

  private void visit(Slot slot) {
    boolean path = slot.declared.role == SlotDeclaration.Role.PATH || slot.has(Shape.LIVE);
    if ((path || slot.isComputed()) && visited.add(slot)) {
      for (Slot input : slot.inputs) {
        visit(input);
      }
      slot.store = derived.size();
      derived.add(slot);
      plan.watched.add(slot.name);
      plan.derivesPublished |= slot.publishes;
      plan.hasPaths |= path && !slot.has(Shape.PASSIVE);
    }
  }

  private void fillTriggers() {
    int words = (plan.handlers.length + 63) >>> 6;
    plan.words = words;
    plan.triggers = new long[plan.slots.length * words];
    plan.pathless = new long[words];
    plan.initial = new long[words];
    plan.debounced = new long[words];
    for (int i = 0; i < plan.handlers.length; i++) {
      Method handler = plan.handlers[i];
      int word = i >>> 6;
      long bit = 1L << i;
      if (handler.has(Shape.INITIAL)) {
        plan.initial[word] |= bit;
        plan.hasInitial = true;
      }
      if (handler.debounced) {
        plan.debounced[word] |= bit;
        plan.hasDebounced = true;
        continue;
      }
      if (handler.paths.length == 0) {
        plan.pathless[word] |= bit;
      }
      for (Slot path : handler.paths.length == 0 ? plan.members : handler.paths) {
        plan.triggers[path.index * words + word] |= bit;
      }
    }
  }
}
