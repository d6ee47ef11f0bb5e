package dev.framewise.internal.plan;

import dev.framewise.internal.declare.Declarations;
import dev.framewise.internal.declare.Proxies;
import dev.framewise.internal.declare.SlotDeclaration;
import dev.framewise.internal.declare.Trait;
import dev.framewise.spi.Shadow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Joins the declarations of a class and its superclasses by name. Used once. */
final class PlanBuilder {
  static final Supplier<@Nullable Plan> NO_MODEL = () -> null;

  private final Set<String> overridden = new HashSet<>();
  private final SlotNames names = new SlotNames();
  private final List<Slot> slots = new ArrayList<>();
  private final Map<Slot, Plan.Derived> derived = new LinkedHashMap<>();
  private int stores;

  private PlanBuilder() {}

  /** What gives the class's plan, or throws the reason why it has none. */
  static Supplier<@Nullable Plan> planOf(Class<?> type) {
    String proxy = Proxies.problemOf(type);
    if (proxy != null) {
      Class<?> base = type.getSuperclass();
      return base != null && Plan.isModelClass(base) ? refusing(proxy) : NO_MODEL;
    }
    List<Declarations> chain = new ArrayList<>();
    for (Class<?> link = type;
        link != null && !ObserverLookup.isPlatform(link);
        link = link.getSuperclass()) {
      Declarations declared = ObserverLookup.declarationsOf(link);
      String problem = declared == null ? ObserverLookup.problemOf(link) : null;
      if (problem != null) {
        return refusing(problem);
      } else if (declared != null) {
        chain.add(0, declared);
      }
    }
    if (chain.isEmpty()) {
      return NO_MODEL;
    }
    Plan plan = new PlanBuilder().build(chain);
    return () -> plan;
  }

  private static Supplier<@Nullable Plan> refusing(String problem) {
    return () -> {
      throw new IllegalStateException(problem);
    };
  }

  private Plan build(List<Declarations> chain) {
    chain.forEach(declared -> overridden.addAll(declared.overridden()));
    boolean sweep = true;
    int part = 0;
    for (Declarations declared : chain) {
      sweep = Objects.requireNonNullElse(declared.sweep(), sweep);
      names.enter(declared.type());
      for (Declarations.Part each : declared.parts()) {
        addSlots(declared.type(), each, part++);
      }
    }
    ArrayDeque<Part> parts = new ArrayDeque<>();
    List<Method> methods = new ArrayList<>();
    int firstSlot = slots.size();
    for (int i = chain.size() - 1; i >= 0; i--) { // Backwards, as each part knows the next.
      List<Declarations.Part> declared = chain.get(i).parts();
      for (int j = declared.size() - 1; j >= 0; j--) {
        List<Method> own = methodsOf(chain.get(i).type(), declared.get(j), --part);
        methods.addAll(0, own);
        firstSlot -= declared.get(j).slots().size();
        parts.push(
            new Part(
                part,
                (Shadow) declared.get(j).prototype(),
                firstSlot,
                own,
                slots.size(),
                parts.peek()));
      }
    }
    slots.stream()
        .filter(slot -> !names.isReplaced(slot))
        .sorted(Comparator.comparingInt(this::stageOf))
        .forEach(this::derive);
    return new Plan(
        sweep,
        List.copyOf(parts),
        List.copyOf(slots),
        List.copyOf(derived.values()),
        List.copyOf(methods),
        names);
  }

  private void addSlots(Class<?> owner, Declarations.Part part, int index) {
    for (SlotDeclaration declaration : part.slots()) {
      Slot slot =
          new Slot(declaration, owner, slots.size(), index, (Shadow) part.prototype(), stores);
      stores += slot.isDerived() ? 1 : 0;
      slots.add(slot);
      names.add(slot, hidden -> isOverridden(hidden.owner, hidden.declared.signature()));
    }
  }

  private List<Method> methodsOf(Class<?> owner, Declarations.Part part, int index) {
    return part.methods().stream()
        .filter(method -> !isOverridden(owner, method.signature()))
        .map(
            method ->
                new Method(
                    method,
                    Method.nameIn(method.signature()),
                    owner,
                    index,
                    names.resolve(owner, method.paths())))
        .toList();
  }

  private boolean isOverridden(Class<?> owner, String signature) {
    return overridden.contains(owner.getName() + '#' + signature);
  }

  /**
   * Whatever can make the object change comes before the computed values that wait for that, and
   * passive paths come last. Otherwise the order is that of the source.
   */
  private int stageOf(Slot slot) {
    List<Slot> inputs = inputsOf(slot);
    if (slot.passive) {
      return 3;
    } else if (inputs.stream().anyMatch(input -> input.has(Trait.THROUGH_CHILD))) {
      return 1;
    }
    return slot.computed || inputs.stream().anyMatch(input -> input.computed) ? 2 : 0;
  }

  private List<Slot> inputsOf(Slot slot) {
    return names.resolve(slot.owner, slot.declared.inputs());
  }

  /** Adds a derived slot after its inputs. */
  private void derive(Slot slot) {
    if (slot.isDerived() && !derived.containsKey(slot)) {
      Plan.Derived each = new Plan.Derived(slot, inputsOf(slot));
      derived.put(slot, each); // At once, so that values that name each other end the descent.
      each.inputs().forEach(this::derive);
      derived.remove(slot);
      derived.put(slot, each);
    }
  }
}
