package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The edits of one container. Its elements are paired by identity, else by key, else by equal
 * contents, else by place; a map's entries are paired by their keys.
 */
final class ContainerDiff {
  /** Stands for both elements of a pair, by the index of the earlier. */
  private record Paired(int index) {}

  private final Differ differ;
  private final Counterparts counterparts;
  private final Route route;
  private final ContainerNode old;
  private final ContainerNode fresh;
  private final Elements before;
  private final Elements after;
  private final Pairing pairing;

  /** How many elements at the start are left out, as both have the very same leaves there. */
  private final int skipped;

  ContainerDiff(Differ differ, Route route, ContainerNode old, ContainerNode fresh) {
    this.differ = differ;
    this.counterparts = differ.counterparts;
    this.route = route;
    this.old = old;
    this.fresh = fresh;
    boolean trims = isSequence() && !old.hasLinks();
    skipped = trims ? old.cells.sharedHead(fresh.cells) : 0;
    int room = Math.min(old.size(), fresh.size()) - skipped;
    int tail = trims ? Math.min(room, old.cells.sharedTail(fresh.cells)) : 0;
    before = new Elements(old, skipped, old.size() - tail);
    after = new Elements(fresh, skipped, fresh.size() - tail);
    pairing = new Pairing(before.size(), after.size());
  }

  private boolean isSequence() {
    return old.form() == Node.Form.SEQUENCE || old.form() == Node.Form.ARRAY;
  }

  private Side before(int index) {
    return new Side(differ.before, before.value(index), before.link(index));
  }

  private Side after(int index) {
    return new Side(differ.after, after.value(index), after.link(index));
  }

  void run() {
    if (old.form() == Node.Form.MAP) {
      pairLeaves(before.keysAreReferences() || after.keysAreReferences());
    } else {
      pairing.pairEnds(this::isSameElement);
      pairObjects();
    }
    if (isSequence()) {
      editSequence();
    } else {
      editCollection();
    }
    for (int j = 0; j < after.size(); j++) {
      int i = pairing.ofAfter[j];
      if (i >= 0
          && differ.mayDiffer(
              before.value(i),
              before.link(i),
              after.value(j),
              after.link(j),
              before.valuesAreReferences())) {
        Route to = isSequence() ? route.index(skipped + j) : entry(before, before(i), i);
        differ.compareLater(to, before(i), after(j));
      }
    }
  }

  private boolean isSameElement(int i, int j) {
    return before.value(i) == after.value(j)
        || (before.link(i) == Node.LEAF
            && after.link(j) == Node.LEAF
            && Leaves.same(before.value(i), after.value(j), before.valuesAreReferences()));
  }

  private void pairObjects() {
    if (pairing.isDone() || !old.hasLinks() || !fresh.hasLinks()) {
      return;
    }
    pairing.pairIdentical(
        i -> before.link(i) == Node.LEAF ? null : before.value(i),
        j -> after.link(j) == Node.LEAF ? null : after.value(j));
    pairing.pairUnique(i -> counterparts.keyOf(before(i)), j -> counterparts.keyOf(after(j)));
  }

  /** Pairs the keys of a map, or the leaves of a set. */
  private void pairLeaves(boolean references) {
    boolean all = old.form() == Node.Form.MAP;
    if (all) {
      pairing.pairEnds((i, j) -> before.key(i) == after.key(j));
    }
    IntFunction<@Nullable Object> later =
        j -> all || after.link(j) == Node.LEAF ? Leaves.token(after.key(j), references) : null;
    pairing.pairEqual(
        i -> all || before.link(i) == Node.LEAF ? Leaves.token(before.key(i), references) : null,
        later);
    pairing.pairEqual(
        i ->
            all || before.link(i) == Node.LEAF
                ? Leaves.token(counterparts.successorOf(before.key(i)), references)
                : null,
        later);
  }

  /** Whether both sides have objects left, so that their contents are worth a look. */
  private boolean hasObjectsLeft() {
    return IntStream.range(0, before.size())
            .anyMatch(i -> pairing.ofBefore[i] < 0 && before.link(i) != Node.LEAF)
        && IntStream.range(0, after.size())
            .anyMatch(j -> pairing.ofAfter[j] < 0 && after.link(j) != Node.LEAF);
  }

  private void editSequence() {
    if (pairing.isInPlace()) {
      return;
    }
    boolean byContents = hasObjectsLeft();
    Object[] olds = new Object[before.size()];
    Object[] news = new Object[after.size()];
    for (int i = 0; i < olds.length; i++) {
      olds[i] = pairing.ofBefore[i] >= 0 ? new Paired(i) : token(before(i), byContents);
    }
    for (int j = 0; j < news.length; j++) {
      news[j] = pairing.ofAfter[j] >= 0 ? olds[pairing.ofAfter[j]] : token(after(j), byContents);
    }
    Rearrangement edits = Rearrangement.between(olds, news);
    edits.pairTheRestByPlace();
    edits.copyPairsTo(pairing);
    edits.play(
        new Rearrangement.Steps() {
          @Override
          public void removed(int element, int at) {
            differ.add(Difference.remove(route.index(skipped + at), before(element)));
          }

          @Override
          public void inserted(int element, int at) {
            differ.add(Difference.insert(route.index(skipped + at), after(element)));
          }

          @Override
          public void moved(int element, int from, int to) {
            move(element, skipped + from, skipped + to);
          }
        });
  }

  private Object token(Side element, boolean byContents) {
    if (element.link() != Node.LEAF) {
      return byContents ? counterparts.contentsOf(element) : new Object();
    }
    Object leaf =
        element.state() == differ.before
            ? counterparts.successorOf(element.value())
            : element.value();
    return Leaves.token(leaf, before.valuesAreReferences());
  }

  private void move(int element, int from, int to) {
    differ.add(
        Difference.move(route.index(to), before(pairing.ofAfter[element]), after(element), from));
  }

  private void editCollection() {
    if (old.form() != Node.Form.MAP) {
      pairLeaves(before.valuesAreReferences());
      if (hasObjectsLeft()) {
        pairing.pairEqual(i -> contents(before(i)), j -> contents(after(j)));
        pairing.pairEqual(i -> classIfUnkeyed(before(i)), j -> classIfUnkeyed(after(j)));
      }
    }
    // The elements that the container holds after these edits, each by its later index.
    List<Integer> arrangement = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      if (pairing.ofBefore[i] < 0) {
        differ.add(Difference.remove(entry(before, before(i), i), before(i)));
      } else {
        arrangement.add(pairing.ofBefore[i]);
      }
    }
    for (int j = 0; j < after.size(); j++) {
      if (pairing.ofAfter[j] < 0) {
        differ.add(Difference.insert(entry(after, after(j), j), after(j)));
        arrangement.add(j);
      }
    }
    boolean sortsItself = old.isOrdered() && !old.traits.arranged() && !fresh.traits.arranged();
    if ((old.isOrdered() || fresh.isOrdered()) && !(sortsItself && sortsAlike())) {
      reorder(arrangement.toArray());
    }
  }

  private boolean sortsAlike() {
    return fresh.isOrdered() && Objects.equals(comparatorOf(old.live), comparatorOf(fresh.live));
  }

  private static @Nullable Comparator<?> comparatorOf(Object container) {
    if (container instanceof SortedMap<?, ?> map) {
      return map.comparator();
    }
    return container instanceof SortedSet<?> set ? set.comparator() : null;
  }

  private @Nullable Object contents(Side element) {
    return element.link() == Node.LEAF ? null : counterparts.contentsOf(element);
  }

  /** Only objects pair by place in a set. Anything else there is removed or inserted whole. */
  private @Nullable Object classIfUnkeyed(Side element) {
    return element.node() instanceof ObjectNode object
            && !object.type.canBeReplaced()
            && counterparts.keyOf(element) == null
        ? object.live.getClass()
        : null;
  }

  private void reorder(Object[] arrangement) {
    Rearrangement.between(arrangement, IntStream.range(0, after.size()).boxed().toArray())
        .play(
            new Rearrangement.Steps() {
              @Override
              public void moved(int element, int from, int to) {
                int earlier = pairing.ofAfter[element];
                Side moved = earlier < 0 ? after(element) : before(earlier);
                differ.add(Difference.move(route.index(to), moved, after(element), from));
              }
            });
  }

  private Route entry(Elements elements, Side element, int index) {
    Object key = elements.key(index);
    return route.entry(
        old.form() == Node.Form.MAP ? () -> String.valueOf(key) : () -> element.name(route));
  }
}
