package dev.framewise.internal.value;

import dev.framewise.internal.value.ObjectType.Property;
import dev.framewise.spi.PropertyValues;
import dev.framewise.spi.TrackedClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Some fields of a model, each in its kept form, as one object with named properties. The members
 * are joined into one state for each use, so what they share stays shared.
 */
public final class Members {
  /** One field. */
  public record Member(String name, ValuePolicy policy, boolean isFinal, @Nullable Object kept) {}

  /** Reaches the fields of a model, by their position among the members. */
  public interface Access {
    @Nullable Object read(int member) throws Throwable;

    void write(int member, @Nullable Object value) throws Throwable;
  }

  private final Class<?> type;
  private final List<Member> members;

  public Members(Class<?> type, List<Member> members) {
    this.type = type;
    this.members = members;
  }

  /**
   * Writes all that differs into the model that the members were kept from, and into the objects
   * that it held, or else throws and writes nothing.
   *
   * @param present gives the members as they are now; it is seldom asked
   */
  public void restore(
      Object model, Access access, Departures departures, Supplier<Members> present) {
    Kept state = join(model, access);
    IdentityHashMap<Object, Integer> held = new IdentityHashMap<>();
    Set<Object> foreign = Collections.newSetFromMap(new IdentityHashMap<>());
    Restorer.restore(
        state,
        container -> {
          if (!departures.wasEdited(container)) {
            return false;
          } else if (held.isEmpty()) {
            held.putAll(present.get().join(model, access).index());
          }
          return !held.containsKey(container) && foreign.add(container);
        });
    departures.forget(state, foreign::contains);
  }

  /** Gives another model of the class copies of the members, or else throws and writes nothing. */
  public void copyInto(Object model, Access access) {
    Copier.copyInto(join(model, access));
  }

  /** Returns the edits that lead to other members of the same class. */
  public List<Difference> diff(Members later) {
    return Differ.between(join(type, null), later.join(type, null));
  }

  /** Returns one state of all members, with a node for the model as its root. */
  private Kept join(Object model, @Nullable Access access) {
    Table.Editor table = Table.EMPTY.new Editor();
    int root = table.reserve();
    Map<Place.Mode, IdentityHashMap<Object, Integer>> ids = new EnumMap<>(Place.Mode.class);
    List<Property> properties = new ArrayList<>();
    @Nullable Object[] values = new Object[members.size()];
    int[] links = null;
    for (int i = 0; i < values.length; i++) {
      Member member = members.get(i);
      properties.add(new Property(member.name(), i, member.policy().place, member.isFinal()));
      values[i] = ValuePolicy.live(member.kept());
      if (member.kept() instanceof Kept kept) {
        links = Node.withLink(links, values.length, i, add(kept, table, ids));
      }
    }
    TrackedClass.Reader reader =
        object -> Values.read(Objects.requireNonNull(access), values.length);
    ObjectType modelType =
        new ObjectType(ObjectType.Nature.MODEL, properties, List.of(), "", List.of(), reader);
    Place place = Place.unknown(Place.Mode.DEEP);
    table.set(root, new ObjectNode(model, place, modelType, new Values(values, access), links));
    return new Kept(table.finish(), root, new Cursor(), List.of());
  }

  /** Adds the nodes of the objects that have none yet, and returns the new id of the root. */
  private static int add(
      Kept state, Table.Editor table, Map<Place.Mode, IdentityHashMap<Object, Integer>> ids) {
    int[] renumbered = new int[state.table.end];
    Ints added = new Ints();
    for (int id = 0; id < renumbered.length; id++) {
      Node node = state.table.find(id);
      if (node != null) {
        IdentityHashMap<Object, Integer> known =
            ids.computeIfAbsent(node.place.mode, mode -> new IdentityHashMap<>(renumbered.length));
        Integer had = known.get(node.live);
        renumbered[id] = had != null ? had : table.reserve();
        if (had == null) {
          known.put(node.live, renumbered[id]);
          added.add(id);
        }
      }
    }
    for (int i = 0; i < added.size(); i++) {
      Node node = state.node(added.get(i));
      int[] links = node.links();
      if (links != null) {
        node =
            node.withLinks(Arrays.stream(links).map(to -> to < 0 ? to : renumbered[to]).toArray());
      }
      table.set(renumbered[added.get(i)], node);
    }
    return renumbered[state.root];
  }

  private static final class Values extends PropertyValues {
    private final @Nullable Object[] values;
    private final @Nullable Access access;

    Values(@Nullable Object[] values, @Nullable Access access) {
      this.values = values;
      this.access = access;
    }

    static Values read(Access access, int count) throws Throwable {
      @Nullable Object[] values = new Object[count];
      for (int i = 0; i < count; i++) {
        values[i] = access.read(i);
      }
      return new Values(values, access);
    }

    @Override
    public boolean matches(Object model) throws Throwable {
      for (int i = 0; i < values.length; i++) {
        if (!Leaves.identical(values[i], Objects.requireNonNull(access).read(i))) {
          return false;
        }
      }
      return true;
    }

    @Override
    public @Nullable Object get(int property) {
      return values[property];
    }

    @Override
    public void set(Object model, int property, @Nullable Object value) throws Throwable {
      Objects.requireNonNull(access).write(property, value);
    }
  }
}
