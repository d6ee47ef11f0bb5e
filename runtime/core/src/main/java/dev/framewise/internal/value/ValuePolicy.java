package dev.framewise.internal.value;

import dev.framewise.internal.value.Place.Mode;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How the values of one member are kept, compared and copied. Immutable.
 *
 * <p>The <i>kept form</i> of a value is what later edits don't reach. For a flat value that is the
 * value itself. For one that can be edited in place it is an immutable record, which only this
 * class can read. A frame does this for each member:
 *
 * <pre>{@code
 * Object next = policy.keep(kept, live, model);
 * if (next != kept && !policy.same(kept, next)) changed(kept, next);
 * kept = next;
 * }</pre>
 *
 * <p>These methods run users' code, and pass on what it throws.
 */
public final class ValuePolicy {
  /** Compares by {@code ==}, and never copies. */
  public static final ValuePolicy IDENTITY = new ValuePolicy(Place.unknown(Mode.REFERENCE));

  /** For values of no declared type. It goes by the class of each. */
  public static final ValuePolicy DYNAMIC = new ValuePolicy(Place.unknown(Mode.DEEP));

  /** The {@code copy} method of a member. */
  public interface CopyMethod {
    /** Its name, for messages. */
    String name();

    @Nullable Object copy(Object model, Object value) throws Throwable;
  }

  final Place place;

  private ValuePolicy(Place place) {
    this.place = place;
  }

  /**
   * Returns the policy of a field, a path or a computed value.
   *
   * @param owner the model class that declares it
   * @param declared the erasure of its type
   * @param checked whether an editable class that is not tracked is a mistake in it
   */
  public static ValuePolicy of(Class<?> owner, String name, Class<?> declared, boolean checked) {
    TypeScope scope = Place.isFlat(declared) ? TypeScope.EMPTY : TypeScope.EMPTY.inside(owner);
    return new ValuePolicy(new Place(Mode.DEEP, scope, owner, name, declared, checked, null));
  }

  /** As {@link #IDENTITY}, for a member that messages can name. */
  public static ValuePolicy ofReference(Class<?> owner, String name) {
    return new ValuePolicy(
        new Place(Mode.REFERENCE, TypeScope.EMPTY, owner, name, Object.class, false, null));
  }

  /** Returns the policy of a collection or a map whose elements or values compare by identity. */
  public static ValuePolicy ofModels(Class<?> owner, String name, Class<?> declared) {
    TypeScope scope = TypeScope.EMPTY.inside(owner);
    return new ValuePolicy(new Place(Mode.REFERENCES, scope, owner, name, declared, false, null));
  }

  /** Returns the policy of a field that names a {@code copy} method. */
  public static ValuePolicy copiedBy(Class<?> owner, String name, CopyMethod method) {
    return new ValuePolicy(
        new Place(Mode.COPIED, TypeScope.EMPTY, owner, name, Object.class, false, method));
  }

  /** As {@link #keep(Object, Object, Object)}, for a policy with no {@code copy} method. */
  public @Nullable Object keep(@Nullable Object earlier, @Nullable Object live) {
    return keep(earlier, live, this);
  }

  /**
   * Returns the kept form of {@code live}, which shares with {@code earlier} all that it can. It is
   * {@code earlier} itself, and nothing is allocated, if {@code live} holds the very same objects.
   * Equal contents in other objects give a new form that is the {@link #same}.
   *
   * @param model what the {@code copy} method is called on
   */
  public @Nullable Object keep(@Nullable Object earlier, @Nullable Object live, Object model) {
    try {
      if (earlier instanceof Kept kept && kept.live() == live && kept.place() == place) {
        return kept.next(kept.live(), model);
      } else if (live == null || !place.enters(live)) {
        return live;
      }
      return earlier instanceof Kept kept && kept.place() == place
          ? kept.next(live, model)
          : Kept.of(live, place, model);
    } catch (Throwable failure) {
      throw ValuePolicy.<RuntimeException>rethrow(failure);
    }
  }

  /** As {@link #matches(Object, Object, Object)}, for a policy with no {@code copy} method. */
  public boolean matches(@Nullable Object kept, @Nullable Object live) {
    return matches(kept, live, this);
  }

  /** Whether a live value has the contents of a kept form. */
  public boolean matches(@Nullable Object kept, @Nullable Object live, Object model) {
    return same(kept, keep(kept, live, model));
  }

  /** Whether two kept forms have equal contents. */
  public boolean same(@Nullable Object kept, @Nullable Object other) {
    if (kept == other) {
      return true;
    } else if (kept instanceof Kept before) {
      return other instanceof Kept after && Comparison.same(before, after);
    }
    return !place.holdsReferences() && !(other instanceof Kept) && Leaves.equal(kept, other);
  }

  /** Returns a hash code of a kept form that agrees with {@link #same}. */
  public int hash(@Nullable Object kept) {
    if (kept instanceof Kept state) {
      return Long.hashCode(new Fingerprints(state, Fingerprints.BY_HASH_CODE).of(state.root));
    }
    return Leaves.isModel(kept) && !place.holdsReferences()
        ? Objects.hashCode(kept)
        : Leaves.token(kept, place.holdsReferences()).hashCode();
  }

  /** Returns the object that a kept form was taken from. */
  public static @Nullable Object live(@Nullable Object kept) {
    return kept instanceof Kept state ? state.live() : kept;
  }

  /** Returns a whole copy of a kept form, for users' code. */
  public static @Nullable Object copy(@Nullable Object kept) {
    return kept instanceof Kept state ? copy(state, state.root, node -> false) : kept;
  }

  /**
   * Returns a copy of the containers of a kept form, with the live tracked objects in them. It is
   * for streams, whose values may be read later or on another thread.
   */
  public static @Nullable Object copyContainers(@Nullable Object kept) {
    return kept instanceof Kept state ? copy(state, state.root, Node::isTracked) : kept;
  }

  static Object copy(Kept state, int id, Predicate<Node> shared) {
    try {
      Object lazy = LazyCopy.of(state.node(id));
      return lazy != null ? lazy : Copier.copy(state, id, shared);
    } catch (Throwable failure) {
      throw ValuePolicy.<RuntimeException>rethrow(failure);
    }
  }

  /** Returns the editable classes that are not tracked, among what is new in a kept form. */
  public List<Oversight> oversights(@Nullable Object kept) {
    if (kept instanceof Kept state) {
      return state.oversights;
    }
    Oversight oversight = kept == null ? null : place.oversight(kept);
    return oversight == null ? List.of() : List.of(oversight);
  }

  /** Returns the edits between two kept forms. */
  public List<Difference> diff(@Nullable Object kept, @Nullable Object later) {
    if (kept instanceof Kept before && later instanceof Kept after) {
      return Differ.between(before, after);
    }
    return same(kept, later) ? List.of() : List.of(Difference.ofWhole(kept, later));
  }

  /** Whether a kept form is a record, and not the value itself. */
  public static boolean isRecord(@Nullable Object kept) {
    return kept instanceof Kept;
  }

  /** Lets users' checked exceptions pass through, as they do elsewhere. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T extends Throwable> T rethrow(Throwable failure) throws T {
    throw (T) failure;
  }
}
