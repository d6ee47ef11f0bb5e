package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The elements of a collection or an array of references, or the entries of a map. */
final class ContainerNode extends Node {
  final ContainerTraits traits;
  final Cells cells;

  /** A copy-on-write set takes quadratic time to fill, and none to be made from another. */
  private final @Nullable CopyOnWriteArraySet<?> twin;

  /**
   * Reads a container. It shares runs with {@code earlier}, which is its own last node or that of
   * the container that it replaces.
   */
  ContainerNode(Object live, Place place, Recorder recorder, @Nullable ContainerNode earlier) {
    super(live, place);
    boolean again = earlier != null && earlier.live == live;
    // With fewer than two entries, a map does not show whether it is in access order.
    traits =
        (earlier != null && again && earlier.size() >= 4)
            ? earlier.traits
            : ContainerTraits.of(live);
    Cells shared =
        (earlier != null && earlier.place == place && earlier.form() == form())
            ? earlier.cells
            : Cells.Run.NONE;
    Place inside = place.elements();
    cells =
        CellsWriter.write(
            contents(),
            shared,
            again && live instanceof ArrayList ? recorder.cursor.matched() : 0,
            stride(),
            (value, cell, replaced) -> isKey(cell) ? LEAF : recorder.link(value, inside, replaced));
    twin =
        live.getClass() == CopyOnWriteArraySet.class && !cells.hasLinks()
            ? new CopyOnWriteArraySet<>((Collection<?>) live)
            : null;
  }

  private ContainerNode(Object live, Place place, ContainerTraits traits, Cells cells) {
    super(live, place);
    this.traits = traits;
    this.cells = cells;
    twin = null;
  }

  ContainerNode(List<?> live, Place place, Cells cells) {
    this(live, place, ContainerTraits.of(live), cells);
  }

  @Override
  Node withLinks(int[] links) {
    return new ContainerNode(live, place, traits, new Cells.Run(cells.values(0, size()), links));
  }

  @Override
  boolean mayNameANode(int cell) {
    return isKey(cell) || isReference(cell);
  }

  @SuppressWarnings("NonApiType") // See Run.isAt.
  private ArrayList<?> contents() {
    if (live instanceof ArrayList<?> list) {
      return list;
    }
    ArrayList<@Nullable Object> contents = Containers.contents(live);
    for (int i = 0; traits.weak() && i < contents.size(); i += stride()) {
      Object key = contents.get(i);
      contents.set(i, key == null ? null : new WeakKey(key));
    }
    return contents;
  }

  /**
   * Whether writing other objects can spoil it: a list may be a view, and a hashed or sorted
   * container goes by what its elements hold.
   */
  boolean isFragile() {
    if (!traits.looksAtElements()) {
      return live instanceof List && !(live instanceof ArrayList) && !traits.immutable();
    }
    for (int i = 0; i < size(); i += stride()) {
      Object key = cell(i);
      if (key != null && !Place.isFlat(key.getClass())) {
        return true;
      }
    }
    return false;
  }

  /** How many cells an element or an entry takes. */
  int stride() {
    return traits.form() == Form.MAP ? 2 : 1;
  }

  /** Keys are not entered. Those of a weak set are its elements. */
  boolean isKey(int cell) {
    return traits.form() == Form.MAP ? cell % 2 == 0 : traits.weak();
  }

  @Override
  Form form() {
    return traits.form();
  }

  @Override
  boolean isCurrent(Cursor cursor) {
    if (live instanceof ArrayList<?> list) {
      return (cells instanceof Cells.Run run && run.size() == list.size() && run.isAt(list, 0))
          || cursor.matchesList(list, cells);
    } else if (live instanceof Object[] array) {
      return Cursor.matchesArray(array, cells);
    }
    return traits.immutable() || cursor.matches(live, cells);
  }

  @Override
  Node reread(Recorder recorder) {
    return new ContainerNode(live, place, recorder, this);
  }

  @Override
  int size() {
    return cells.size();
  }

  @Override
  @Nullable Object[] cells() {
    return cells(0, size());
  }

  @Override
  @Nullable Object cell(int index) {
    Object value = cells.value(index);
    return value instanceof WeakKey key ? key.read() : value;
  }

  @Nullable Object[] cells(int from, int to) {
    @Nullable Object[] values = cells.values(from, to);
    return traits.weak() ? WeakKey.unwrap(values) : values;
  }

  @Override
  int @Nullable [] links() {
    return cells.links(0, size());
  }

  @Override
  boolean hasLinks() {
    return cells.hasLinks();
  }

  @Override
  boolean isReference(int cell) {
    return (form() == Form.MAP && isKey(cell)) ? traits.byIdentity() : place.holdsReferences();
  }

  @Override
  boolean isOrdered() {
    return traits.ordered();
  }

  @Override
  boolean isLike(Node other) {
    return form() == other.form();
  }

  @Override
  boolean hasLeavesOf(Node other) {
    if (!(other instanceof ContainerNode container && isLike(other) && size() == other.size())) {
      return false;
    }
    for (int i = 0; i < size(); i++) {
      boolean isLeaf = cells.link(i) == LEAF;
      if (isLeaf != (container.cells.link(i) == LEAF)
          || (isLeaf && !Leaves.same(cell(i), container.cell(i), isReference(i)))) {
        return false;
      }
    }
    return true;
  }

  @Override
  boolean canBecome(Node other) {
    return form() == Form.ARRAY
        ? size() == other.size()
        : !traits.immutable() && !ContainerTraits.isReadOnlyView(live.getClass());
  }

  @Override
  @Nullable Object[] read(Object target) {
    return Containers.contents(target).toArray();
  }

  @Override
  boolean holds(@Nullable Object[] now, @Nullable Object[] wanted) {
    return Refill.holds(traits, now, present(wanted), traits.ordered());
  }

  @Override
  void write(Object target, @Nullable Object[] now, @Nullable Object[] wanted) {
    Refill.write(target, traits, now, present(wanted));
  }

  private @Nullable Object[] present(@Nullable Object[] wanted) {
    return traits.weak() ? WeakKey.withoutGone(wanted, stride()) : wanted;
  }

  @Override
  int[] needs() {
    return traits.immutable() ? IntStream.range(0, size()).toArray() : super.needs();
  }

  /** An immutable container stays so, as it may be a constant that many objects share. */
  @Override
  Object create(@Nullable Object[] wanted) {
    if (!traits.immutable()) {
      return blank();
    } else if (holds(cells(), wanted)) {
      return live;
    }
    Object filled = blank();
    write(filled, Cells.Run.NONE.values, wanted);
    return Blanks.unmodifiable(filled);
  }

  /** Returns a modifiable stand-in to be filled, or the live container if there can be none. */
  Object blank() {
    return twin != null
        ? new CopyOnWriteArraySet<>(twin)
        : Blanks.standIn(live, traits, place, size() / stride());
  }

  /** A map in access order stays so, with its rule of eviction. Only a clone has those. */
  @Override
  Object replacement() {
    if (live instanceof LinkedHashMap<?, ?> map && traits.arranged() && !traits.ordered()) {
      Map<?, ?> blank = (Map<?, ?>) map.clone();
      blank.clear();
      return blank;
    }
    return create(cells());
  }
}
