package dev.framewise.internal.value;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model and its parts as they were at one moment: a {@link ModelRecord} for each, by its id. It
 * shares with the state before it the records of the models that did not change. Immutable.
 *
 * <p>States of one <i>numbering</i> give a model the same id, so two of them are compared by
 * looking only where their tables differ. A field names its parts by reference, as the model does.
 */
public final class DocumentState {
  public static final int ROOT = 0;
  private static final AtomicLong MADE = new AtomicLong();

  /** One field of one model, each by its number. */
  public record Spot(int model, int field) {}

  public final Object numbering;
  private final Table<ModelRecord> table;

  /** Tells which of two states was made first. */
  public final long serial = MADE.incrementAndGet();

  /**
   * The ids of the parts, for walks. It is held weakly, or each step of a history that had been
   * diffed would keep memory for the whole document.
   */
  private volatile @Nullable WeakReference<IdentityHashMap<Object, Integer>> index;

  private DocumentState(Object numbering, Table<ModelRecord> table) {
    this.numbering = numbering;
    this.table = table;
  }

  /** Returns a state with no models, which starts a numbering of its own. */
  public static DocumentState empty() {
    return new DocumentState(new Object(), Table.empty());
  }

  public ModelRecord get(int id) {
    return table.get(id);
  }

  public @Nullable ModelRecord find(int id) {
    return table.find(id);
  }

  /** Returns the ids of all its models. */
  public IntStream ids() {
    return IntStream.range(0, table.end).filter(id -> find(id) != null);
  }

  /** Returns the id of a model, or -1. */
  int idOf(@Nullable Object model) {
    return idOf(model, index());
  }

  private int idOf(@Nullable Object model, IdentityHashMap<Object, Integer> parts) {
    return model == get(ROOT).model() ? ROOT : parts.getOrDefault(model, -1);
  }

  private IdentityHashMap<Object, Integer> index() {
    WeakReference<IdentityHashMap<Object, Integer>> cached = index;
    IdentityHashMap<Object, Integer> known = cached == null ? null : cached.get();
    if (known != null) {
      return known;
    }
    IdentityHashMap<Object, Integer> parts = new IdentityHashMap<>(table.end);
    ids().skip(1).forEach(id -> parts.put(get(id).model(), id));
    index = new WeakReference<>(parts);
    return parts;
  }

  /** Returns the id of a model, and then those of its parts at any depth, each once. */
  public int[] reachedFrom(int first) {
    IdentityHashMap<Object, Integer> parts = index();
    Ints reached = new Ints();
    reached.add(first);
    IdSet met = new IdSet();
    met.add(first);
    for (int next = 0; next < reached.size(); next++) {
      ModelRecord record = get(reached.get(next));
      for (int field = 0; field < record.kept.length; field++) {
        for (Object part : record.partsIn(field)) {
          int id = idOf(part, parts);
          if (id >= 0 && met.add(id)) {
            reached.add(id);
          }
        }
      }
    }
    return reached.toArray();
  }

  /** Returns the ids at which another state of this numbering has another record, or none. */
  public IntStream replacedIn(DocumentState other) {
    return IntStream.iterate(
        table.nextDifference(other.table, 0),
        id -> id >= 0,
        id -> table.nextDifference(other.table, id + 1));
  }

  /**
   * Returns the fields whose contents differ in another state of this numbering. A model that only
   * one of the two has shows in the field that holds it.
   */
  public Stream<Spot> differing(DocumentState other) {
    return replacedIn(other)
        .filter(id -> find(id) != null && other.find(id) != null)
        .boxed()
        .flatMap(id -> IntStream.range(0, get(id).kept.length).mapToObj(i -> new Spot(id, i)))
        .filter(spot -> !get(spot.model).agrees(other.get(spot.model), spot.field));
  }

  public boolean differs(DocumentState other) {
    return this != other && differing(other).findAny().isPresent();
  }

  /** Adds the objects that have been edited in place between this state and the present one. */
  public void addEditedObjects(DocumentState present, Set<Object> objects) {
    for (int id : replacedIn(present).toArray()) {
      ModelRecord record = find(id);
      ModelRecord now = present.find(id);
      for (int field = 0; record != null && field < record.kept.length; field++) {
        Turnover.addEdited(record.kept[field], now == null ? null : now.kept[field], objects);
      }
    }
  }

  /** The name of a field for messages, with its class. */
  public String label(Spot spot) {
    return get(spot.model).type.fields.get(spot.field).policy().place.label();
  }

  /**
   * Returns this state with other kept forms in some fields, less those of models that it lacks.
   * Parts that come with them are taken from {@code donor}.
   */
  public DocumentState with(Map<Spot, @Nullable Object> values, DocumentState donor) {
    Builder editor = new Builder();
    boolean relinked = false;
    for (Map.Entry<Spot, @Nullable Object> value : values.entrySet()) {
      Spot spot = value.getKey();
      ModelRecord record = editor.find(spot.model);
      if (record != null) {
        editor.set(spot.model, record.with(spot.field, value.getValue()));
        relinked |= record.type.fields.get(spot.field).holdsParts();
      }
    }
    if (!relinked) {
      return editor.finish();
    }
    replacedIn(donor).filter(id -> find(id) == null).forEach(id -> editor.set(id, donor.get(id)));
    return editor.finish().withoutStrays();
  }

  private DocumentState withoutStrays() {
    BitSet reached = new BitSet();
    IntStream.of(reachedFrom(ROOT)).forEach(reached::set);
    Builder editor = new Builder();
    ids().filter(id -> !reached.get(id)).forEach(id -> editor.set(id, null));
    return editor.finish();
  }

  /** Returns a state of this numbering that has no models. */
  public DocumentState cleared() {
    return new DocumentState(numbering, Table.empty());
  }

  /** Makes the next state, which is this one if no record is replaced. */
  public final class Builder {
    private Table<ModelRecord>.@Nullable Editor edited;

    public @Nullable ModelRecord find(int id) {
      return edited == null ? table.find(id) : edited.find(id);
    }

    public ModelRecord get(int id) {
      return requireNonNull(find(id));
    }

    public void set(int id, @Nullable ModelRecord record) {
      if (record != find(id)) {
        edited = edited == null ? table.new Editor() : edited;
        edited.set(id, record);
      }
    }

    public DocumentState finish() {
      return edited == null ? DocumentState.this : new DocumentState(numbering, edited.finish());
    }
  }
}
