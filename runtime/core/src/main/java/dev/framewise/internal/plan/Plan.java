package dev.framewise.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.declare.MethodDeclaration.Hook;
import dev.framewise.internal.declare.MethodDeclaration.OnChange;
import dev.framewise.internal.declare.MethodDeclaration.OnPublished;
import dev.framewise.internal.declare.MethodDeclaration.OnStream;
import dev.framewise.internal.declare.MethodDeclaration.Task;
import dev.framewise.internal.declare.SlotDeclaration;
import dev.framewise.internal.declare.Trait;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is watched and called in the objects of one run-time class: the declarations of its whole
 * chain, joined. Immutable, and shared by all loops.
 */
public final class Plan {
  private static final ClassValue<Supplier<@Nullable Plan>> PLANS =
      new ClassValue<>() {
        @Override
        protected Supplier<@Nullable Plan> computeValue(Class<?> type) {
          return PlanBuilder.planOf(type);
        }
      };

  /** A slot whose snapshot the runtime keeps, and the slots that it is derived from. */
  public record Derived(Slot slot, List<Slot> inputs) {}

  public final boolean sweep;
  public final Part firstPart;
  public final List<Part> parts;
  public final List<Slot> slots;

  /** The watched members, superclasses first and then in source order. */
  public final List<Slot> members;

  /** The fields that hold, provide or take other objects. */
  public final List<Slot> structure;

  /** In the order of evaluation. */
  public final List<Derived> derived;

  /** A number above every {@link Slot#store}. */
  public final int stores;

  public final List<Method> methods;
  public final List<Method> hooks;

  /** The methods that each mount has an attachment for: debounced ones, tasks and receivers. */
  public final List<Method> effects;

  /** Whether the mounting step follows any of its fields or streams. */
  public final boolean structural;

  /** Whether it has a path, whose change no scan of its fields shows. */
  public final boolean hasPaths;

  /** Whether the same goes for something that the mounting step follows. */
  public final boolean hasProbes;

  /** Whether such a thing may be found through a child. */
  public final boolean probesChildren;

  public final boolean hasEnvironment;
  public final boolean hasRenders;
  public final boolean hasHandlers;
  public final boolean hasInitial;
  public final boolean hasVisibilityHooks;

  /** Whether a subclass has a setter for an inherited field, of which its base knows nothing. */
  public final boolean hasForeignSetter;

  private final SlotNames names;

  Plan(
      boolean sweep,
      List<Part> parts,
      List<Slot> slots,
      List<Derived> derived,
      List<Method> methods,
      SlotNames names) {
    this.sweep = sweep;
    this.parts = parts;
    firstPart = parts.get(0);
    this.slots = slots;
    this.derived = derived;
    this.methods = methods;
    this.names = names;
    stores = (int) slots.stream().filter(Slot::isDerived).count();
    hooks = methods.stream().filter(method -> method.role() instanceof Hook).toList();
    effects =
        methods.stream()
            .filter(
                method ->
                    !hooks.contains(method)
                        && (parts.get(method.part()).prompt & method.bit()) == 0)
            .toList();
    members = slots.stream().filter(slot -> slot.member && !names.isReplaced(slot)).toList();
    structure =
        slots.stream().filter(slot -> slot.isField() && (slot.holds || slot.provided)).toList();
    List<String> followed =
        methods.stream().map(Plan::followedPath).filter(path -> !path.isEmpty()).toList();
    boolean hides = structure.stream().anyMatch(field -> !field.declared.visible().isEmpty());
    structural = !structure.isEmpty() || !followed.isEmpty();
    hasPaths = derived.stream().anyMatch(each -> !each.slot.computed && !each.slot.passive);
    hasProbes =
        hides
            || !followed.isEmpty()
            || structure.stream().anyMatch(field -> field.provided && !field.has(Trait.FINAL));
    probesChildren =
        hides
            || structure.stream()
                .anyMatch(
                    field ->
                        field.child
                            && followed.stream()
                                .anyMatch(path -> (path + '.').startsWith(field.name + '.')));
    hasEnvironment = structure.stream().anyMatch(field -> field.environment);
    hasRenders = parts.stream().anyMatch(part -> part.renders != 0);
    hasHandlers = parts.stream().anyMatch(part -> part.handlers != 0);
    hasInitial =
        methods.stream()
            .anyMatch(method -> method.role() instanceof OnChange handler && handler.initial());
    hasVisibilityHooks =
        hooks.stream().anyMatch(hook -> hook.role() != Hook.MOUNT && hook.role() != Hook.UNMOUNT);
    hasForeignSetter =
        slots.stream().anyMatch(slot -> slot.declared.role() == SlotDeclaration.Role.SETTER);
  }

  /** The path at which a receiver's source may be replaced, else empty. */
  private static String followedPath(Method method) {
    if (method.role() instanceof OnPublished published) {
      return published.key();
    }
    return method.role() instanceof OnStream stream && !stream.fixed() ? stream.key() : "";
  }

  /** Returns the plan of a model's class, and throws if its annotations have no generated code. */
  public static Plan of(Object model) {
    return ofClass(model.getClass());
  }

  public static Plan ofClass(Class<?> type) {
    return requireNonNull(PLANS.get(type).get());
  }

  /** Whether its class declares or inherits any of the annotations, with generated code or not. */
  public static boolean isModel(@Nullable Object value) {
    return value != null && isModelClass(value.getClass());
  }

  public static boolean isModelClass(Class<?> type) {
    return !outlivesRuntime(type) && PLANS.get(type) != PlanBuilder.NO_MODEL;
  }

  /** A parent loader's class is no model, and a plan kept on it would keep the runtime's loader. */
  private static boolean outlivesRuntime(Class<?> type) {
    for (ClassLoader loader = Plan.class.getClassLoader(); loader != null; ) {
      loader = loader.getParent();
      if (loader == type.getClassLoader()) {
        return true;
      }
    }
    return false;
  }

  /** A class's name for messages. */
  public static String nameOf(Class<?> type) {
    String name = type.getSimpleName();
    return name.isEmpty() ? type.getName() : name;
  }

  /** Finds a member as the source of {@code viewer}, a class of the chain, would; or throws. */
  public Slot member(Class<?> viewer, String name) {
    return names.member(viewer, name);
  }

  /** As {@link #member}; where {@code viewer} has none, as the run-time class would, or null. */
  public @Nullable Slot find(Class<?> viewer, String name) {
    return names.find(viewer, name);
  }

  /** A probe that the class {@code owner} has declared. */
  public Slot probe(Class<?> owner, String text) {
    return names.probe(owner, text);
  }

  /** The slot whose shadow calls the model's setter of a field. */
  public Slot setterOf(Slot field) {
    return hasForeignSetter ? names.setterOf(field) : field;
  }

  /** Whether a task keeps its error, its progress or whether it is running in that field. */
  public boolean isTaskStatus(Slot field) {
    return effects.stream()
        .anyMatch(
            method ->
                method.role() instanceof Task task
                    && Stream.of(task.error(), task.running(), task.progress())
                        .anyMatch(
                            name -> !name.isEmpty() && member(method.owner(), name) == field));
  }

  /** Finds the task that {@code viewer}, a class of the chain, has by a name; or its override. */
  public Method task(Class<?> viewer, String name) {
    return effects.stream()
        .filter(method -> method.role() instanceof Task && method.name().equals(name))
        .min(Comparator.comparing(method -> !method.owner().isAssignableFrom(viewer)))
        .orElseThrow(
            () ->
                new IllegalStateException(
                    nameOf(viewer) + '.' + name + " is overridden by a method that is no @Task"));
  }

  /** Throws unless a member or watched path has that name. */
  public void checkWatches(String name) {
    List<String> watched =
        Stream.concat(members.stream(), derived.stream().map(Derived::slot))
            .map(slot -> slot.name)
            .distinct()
            .toList();
    if (!watched.contains(name)) {
      throw new IllegalArgumentException(
          "'" + name + "' is not watched by this class, which watches " + watched);
    }
  }
}
