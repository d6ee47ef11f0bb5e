package dev.framewise.internal.link;

import dev.framewise.internal.declare.MethodDeclaration.Role;
import dev.framewise.spi.Shadow;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is watched and called in the objects of one run-time class: the declarations of its whole
 * chain, joined. Shared by all loops; only the linker writes its fields.
 */
public final class Plan {
  private static final ClassValue<Plan> PLANS =
      new ClassValue<>() {
        @Override
        protected Plan computeValue(Class<?> type) {
          return new Linker().link(type);
        }
      };

  public Slot[] slots = Slot.NONE;

  /** The watched members, superclasses first and then in source order. */
  public Slot[] members = Slot.NONE;

  /** The slots that the runtime evaluates, each after its inputs. */
  public Slot[] derived = Slot.NONE;

  /** The fields that hold, provide or take other objects. */
  public Slot[] structure = Slot.NONE;

  /** The classes of what its child fields can hold. */
  public final Set<Class<?>> childTypes = new LinkedHashSet<>();

  public Method[] renders = Method.NONE;
  public Method[] handlers = Method.NONE;

  /** How many words a bit set of {@link #handlers} takes. */
  public int words;

  /** For each slot the handlers that its change runs, {@link #words} at a time. */
  public long[] triggers = {};

  /** Bit sets of {@link #handlers}. */
  public long[] pathless = {};

  public long[] initial = {};
  public long[] debounced = {};

  public boolean sweep = true;

  /** Whether a derived slot can change the object's holders. */
  public boolean derivesPublished;

  /** Whether some value can change that the shadows' scan does not see. */
  public boolean hasPaths;

  public boolean hasChildPaths;
  public boolean hasInitial;
  public boolean hasDebounced;
  public boolean hasVisibilityHooks;

  /** Whether a receiver's stream or a {@code visible} path may be found through a child. */
  public boolean probesChildren;

  /** Whether a subclass has a setter for an inherited field, of which its base knows nothing. */
  public boolean hasForeignSetter;

  final Map<Role, Method[]> methods = new EnumMap<>(Role.class);
  final Map<Class<?>, Map<String, Slot>> membersByClass = new HashMap<>();
  Map<String, Slot> membersByName = Map.of();
  final Set<String> watched = new LinkedHashSet<>();
  Shadow[] prototypes = {};
  int[] firstSlotOfPart = {};

  /** Why the class can't be mounted although it has annotations. */
  @Nullable String problem;

  Plan() {}

  /** Returns the plan of a model's class, and throws if its annotations have no generated code. */
  public static Plan of(Object model) {
    Plan plan = PLANS.get(model.getClass());
    if (plan.problem != null) {
      throw new IllegalStateException(plan.problem);
    }
    return plan;
  }

  public static boolean isModel(@Nullable Object value) {
    if (value == null || outlivesRuntime(value.getClass())) {
      return false;
    }
    Plan plan = PLANS.get(value.getClass());
    return plan.problem != null || !plan.membersByClass.isEmpty();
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

  public Method[] methods(Role role) {
    return methods.getOrDefault(role, Method.NONE);
  }

  /** Finds a member as the source of {@code viewer}, a class of the chain, would. */
  public Slot member(Class<?> viewer, String name) {
    Slot slot = find(viewer, name);
    if (slot != null) {
      return slot;
    }
    throw new IllegalStateException(
        viewer.getName()
            + " has no watched member '"
            + name
            + "'; compile it and its superclasses again with framewise-processor");
  }

  /** As {@link #member}; where {@code viewer} has none, as the run-time class would, or null. */
  public @Nullable Slot find(Class<?> viewer, String name) {
    for (Class<?> type = viewer; type != null; type = type.getSuperclass()) {
      Map<String, Slot> visible = membersByClass.get(type);
      Slot slot = visible == null ? null : visible.get(name);
      if (slot != null) {
        return slot;
      }
    }
    return membersByName.get(name);
  }

  /** Throws unless a member or watched path has that name. */
  public void checkWatches(String name) {
    if (!watched.contains(name)) {
      throw new IllegalArgumentException(
          "'" + name + "' is not watched by this class, which watches " + watched);
    }
  }

  /** Makes one shadow that stands for all of a model's parts. */
  public Shadow shadow(Object model) {
    return prototypes.length == 1 && firstSlotOfPart[0] == 0
        ? prototypes[0].create(model)
        : new Chain(this, model);
  }
}
