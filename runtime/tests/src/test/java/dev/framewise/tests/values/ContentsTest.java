package dev.framewise.tests.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Change;
import dev.framewise.Changes;
import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ContentsTest {
  static class Tags extends ArrayList<String> {
    private static final long serialVersionUID = 1;
  }

  static class Store {
    @State List<Object> list = new ArrayList<>();
    @State Set<Object> set = linked(1, 2);
    @State LinkedHashSet<Object> orderedSet = linked(1, 2);
    @State SortedSet<AtomicInteger> ranks = new TreeSet<>(Comparator.comparing(AtomicInteger::get));
    @State Queue<Integer> queue = new ArrayDeque<>(List.of(1, 2, 3));
    @State Map<Object, Object> map = new LinkedHashMap<>(4, 1, true);
    @State LinkedHashMap<String, Integer> recent = new LinkedHashMap<>(4, 1, true);
    @State int[][] grid = {{1}, {2}};
    @State List<Tags> tags = new ArrayList<>();
    @State List<List<String>> rows = new ArrayList<>();

    final List<String> changed = new ArrayList<>();
    final List<Object> seen = new ArrayList<>();

    @OnChange
    void any(Changes changes) {
      changes.forEach(change -> changed.add(change.path()));
    }

    @OnChange("tags")
    void tagged(List<Tags> after) {
      Tags first = after.get(0);
      seen.add(first);
    }

    @OnChange("rows")
    void vandal(List<List<String>> before, List<List<String>> after) {
      before.clear();
      after.forEach(List::clear);
    }

    @OnChange("rows")
    void witness(List<List<String>> before, List<List<String>> after) {
      seen.add(List.of(before, after));
    }
  }

  private final List<Failure> failures = new ArrayList<>();
  private final ManualLoop loop = FrameLoop.builder().onError(failures::add).manual();
  private final Store store = new Store();

  @BeforeEach
  void mount() {
    ContentsTest_StoreObserver.of(loop, store);
    loop.tick();
  }

  @SuppressWarnings("NonApiType") // Order counts in a field of this very type.
  private static LinkedHashSet<Object> linked(Object... elements) {
    return new LinkedHashSet<>(List.of(elements));
  }

  /** Also checks that the next frame finds nothing more. */
  private boolean changes(Runnable edit) {
    store.changed.clear();
    edit.run();
    loop.tick();
    loop.tick();
    assertThat(failures).isEmpty();
    assertThat(store.changed).hasSizeLessThan(2);
    return !store.changed.isEmpty();
  }

  @Test
  void anEditAtAnyDepthIsAChange() {
    int[] cells = {1};
    List<Object> inner = new ArrayList<>(List.of(cells));

    assertThat(changes(() -> store.map.put("a", Map.of("b", inner)))).isTrue();
    assertThat(changes(() -> inner.add("c"))).isTrue();
    assertThat(changes(() -> cells[0]++)).isTrue();
    assertThat(changes(() -> store.grid[1][0]++)).isTrue();
  }

  @Test
  void equalContentsInANewContainerAreNoChange() {
    assertThat(changes(() -> store.queue = new ArrayDeque<>(List.of(1, 2, 3)))).isFalse();
    assertThat(changes(() -> store.grid = new int[][] {{1}, {2}})).isFalse();
    assertThat(changes(() -> store.list = List.of())).isFalse();
    assertThat(changes(() -> store.set = new TreeSet<>(Set.of(1, 2)))).isFalse();
  }

  @Test
  void orderCountsWhereTheContainerKeepsOneButNotInAccessOrder() {
    store.recent.putAll(Map.of("a", 1));
    assertThat(changes(() -> store.recent.put("b", 2))).isTrue();

    assertThat(changes(() -> store.set = linked(2, 1))).isTrue();
    assertThat(changes(() -> store.orderedSet = linked(2, 1))).isTrue();
    assertThat(changes(() -> store.recent.computeIfPresent("a", (key, same) -> same))).isFalse();
  }

  @Test
  void orderCountsInAQueueButNotInAHeap() {
    assertThat(changes(() -> store.queue.add(store.queue.remove()))).isTrue();
    assertThat(changes(() -> store.queue = new PriorityQueue<>(List.of(1, 2, 2, 3)))).isTrue();
    assertThat(changes(() -> store.queue = new PriorityQueue<>(List.of(1, 2, 3, 2)))).isFalse();
    assertThat(changes(() -> store.queue = new PriorityQueue<>(List.of(1, 3, 2, 3)))).isTrue();
  }

  @Test
  void nestedContainersGoByTheirClassAtRunTime() {
    assertThat(changes(() -> store.list.add(linked(1, 2)))).isTrue();
    assertThat(changes(() -> store.list.set(0, linked(2, 1)))).isTrue();
    assertThat(changes(() -> store.list.set(0, List.of(2, 1)))).isTrue();
    assertThat(changes(() -> store.list.set(0, Collections.unmodifiableSet(linked(2, 1)))))
        .isTrue();
    assertThat(changes(() -> store.list.set(0, Collections.unmodifiableSet(linked(1, 2)))))
        .isTrue();
  }

  @Test
  void checkingLeavesAMapInAccessOrderAsItIs() {
    store.map.put("a", 1);
    assertThat(changes(() -> store.map.put("b", 2))).isTrue();

    assertThat(changes(() -> store.map.put("a", 1))).isFalse();
    assertThat(store.map.keySet()).containsExactly("b", "a");
  }

  @Test
  void arraysInASetCompareByContentsAndKeysAreNotEntered() {
    int[] key = {1};
    assertThat(changes(() -> store.set = hashed(new int[] {1}, new int[] {2}))).isTrue();
    assertThat(changes(() -> store.set = hashed(new int[] {2}, new int[] {1}))).isFalse();
    assertThat(changes(() -> store.set = hashed(new int[] {2}, new int[] {2}))).isTrue();
    assertThat(changes(() -> store.map.putAll(Map.of(key, 1, "b", 2)))).isTrue();
    assertThat(changes(() -> key[0]++)).isFalse();
  }

  private static Set<Object> hashed(Object... elements) {
    return new HashSet<>(List.of(elements));
  }

  @Test
  void elementsThatBecomeEqualInPlaceAreOneChangeAndNoLoop() {
    List<Integer> growing = new ArrayList<>();

    assertThat(changes(() -> store.set = new HashSet<>(Set.of(growing, List.of(1))))).isTrue();
    assertThat(changes(() -> store.map.put("a", 1))).isTrue();
    assertThat(changes(() -> growing.add(1))).isTrue();
  }

  @Test
  void aSortedSetWhoseElementChangedInPlaceIsNoLoop() {
    AtomicInteger rank = new AtomicInteger(9);
    store.ranks.addAll(List.of(new AtomicInteger(1), new AtomicInteger(2)));

    assertThat(
            changes(
                () -> {
                  store.ranks.add(rank);
                  rank.set(0);
                }))
        .isTrue();
  }

  @Test
  @SuppressWarnings("IdentityHashMapUsage") // The declared type is to hide the identity map.
  void containersThatGoByIdentityKeepEqualKeysApart() {
    store.set = Collections.newSetFromMap(new IdentityHashMap<>());
    Map<Object, Object> byIdentity = new IdentityHashMap<>();

    assertThat(changes(() -> store.set.add(new ArrayList<>()))).isTrue();
    assertThat(changes(() -> store.set.add(new ArrayList<>()))).isTrue();
    store.map = byIdentity;
    assertThat(changes(() -> store.map.put(new ArrayList<>(), 1))).isTrue();
    assertThat(changes(() -> store.map = new IdentityHashMap<>(Map.of(new ArrayList<>(), 1))))
        .isTrue();
  }

  @Test
  void aNestedCollectionOfTheUsersOwnClassIsCopiedByItsConstructor() {
    Tags tags = new Tags();

    assertThat(changes(() -> store.tags.add(tags))).isTrue();
    assertThat(changes(() -> tags.add("a"))).isTrue();
    assertThat(store.seen)
        .containsExactly(List.of(), List.of("a"))
        .hasOnlyElementsOfType(Tags.class);
  }

  @Test
  void whatAHandlerDoesToItsCopiesAffectsNothingAndTheyNeverChangeLater() {
    assertThat(changes(() -> store.rows.add(new ArrayList<>(List.of("a"))))).isTrue();
    assertThat(changes(() -> store.rows.get(0).add("b"))).isTrue();

    assertThat(store.rows).containsExactly(List.of("a", "b"));
    assertThat(store.seen)
        .containsExactly(
            List.of(List.of(), List.of(List.of("a"))),
            List.of(List.of(List.of("a")), List.of(List.of("a", "b"))));
  }

  @Test
  void aListMayContainItself() {
    List<Object> list = store.list;
    assertThat(changes(() -> store.list.add(list))).isTrue();
    assertThat(changes(() -> store.list.add("a"))).isTrue();
    assertThat(changes(() -> {})).isFalse();
  }

  @Test
  void containersMayBeNestedToAnyDepth() {
    List<Object> innermost = store.list;
    for (int depth = 1; depth < 30_000; depth++) {
      List<Object> inner = new ArrayList<>();
      innermost.add(inner);
      innermost = inner;
    }
    List<Object> deepest = innermost;
    assertThat(changes(() -> deepest.add("a"))).isTrue();
    assertThat(changes(() -> deepest.set(0, "b"))).isTrue();
  }

  static class Odds {
    @State String[] words = {"a"};
    @State Set<Object> set = new HashSet<>();
    @State Map<?, Integer> map = Map.of();
    final List<Change<?>> heard = new ArrayList<>();

    @OnChange
    void changed(Changes changes) {
      changes.forEach(heard::add);
    }

    List<Change<?>> changesBy(Runnable edit) {
      try (ManualLoop own = FrameLoop.manual()) {
        ContentsTest_OddsObserver.of(own, this);
        edit.run();
      }
      return heard;
    }
  }

  @Test
  void aLongerArrayThatStartsTheSameIsAChange() {
    Odds odds = new Odds();
    assertThat(odds.changesBy(() -> odds.words = new String[] {"a", "b"})).hasSize(1);
  }

  @Test
  void setsOfNestedArraysWithOneHashCodeCompareInAnyOrder() {
    Odds odds = new Odds();
    odds.set =
        new HashSet<>(List.of(new String[] {"Aa"}, new String[] {"BB"}, new String[] {"C#"}));

    assertThat(
            odds.changesBy(
                () ->
                    odds.set =
                        new HashSet<>(
                            List.of(
                                new String[] {"BB"}, new String[] {"Aa"}, new String[] {"C#"}))))
        .isEmpty();
    assertThat(
            odds.changesBy(
                () ->
                    odds.set =
                        new HashSet<>(
                            List.of(
                                new String[] {"BB"}, new String[] {"Aa"}, new String[] {"Aa"}))))
        .hasSize(1);
  }

  @Test
  void aWrappedIdentityMapKeepsEqualKeysApart() {
    IdentityHashMap<String, Integer> identities = new IdentityHashMap<>();
    String second = String.valueOf(new char[] {'k'});
    identities.put("k", 1);
    identities.put(second, 1);
    Odds odds = new Odds();
    odds.map = Collections.unmodifiableMap(identities);

    assertThat(odds.changesBy(() -> {})).isEmpty();
    assertThat(odds.changesBy(() -> identities.put(second, 2)))
        .singleElement()
        .satisfies(change -> assertThat((Map<?, ?>) change.before()).hasSize(2));
  }

  @Test
  void theCopyOfASetThatGoesByIdentityDoesSoToo() {
    String second = String.valueOf(new char[] {'k'});
    Odds odds = new Odds();
    odds.set = Collections.newSetFromMap(new IdentityHashMap<>());
    @SuppressWarnings("unchecked") // The field's type.
    Set<Object> copy =
        (Set<Object>)
            odds.changesBy(() -> odds.set.addAll(List.of("k", second, "z"))).get(0).after();

    assertThat(copy.remove(second)).isTrue();
    assertThat(copy.remove(second)).isFalse();
    assertThat(copy.removeIf("z"::equals)).isTrue();
    assertThat(copy).hasSize(1);
    assertThat(List.of("k", second, "z")).map(copy::contains).containsExactly(true, false, false);
    assertThat(List.of("k", second)).map(copy::add).containsExactly(false, true);
  }

  private static Map<String, Integer> inOrder(String first, String second, int value) {
    Map<String, Integer> map = new LinkedHashMap<>(4, 1, true);
    map.put(first, value);
    map.put(second, value);
    return map;
  }

  @Test
  @SuppressWarnings("IdentityHashMapUsage") // Comparing it with an ordinary map is the subject.
  void aMapInAnotherOrderStillChangesWithItsValuesOrWithAKeyOfTheSameHashCode() {
    Odds odds = new Odds();
    odds.map = inOrder("Aa", "x", 1);

    assertThat(odds.changesBy(() -> odds.map = inOrder("x", "Aa", 1))).isEmpty();
    assertThat(odds.changesBy(() -> odds.map = inOrder("Aa", "x", 2))).hasSize(1);
    assertThat(odds.changesBy(() -> odds.map = inOrder("x", "BB", 2))).hasSize(2);
    assertThat(odds.changesBy(() -> odds.map = new IdentityHashMap<>(inOrder("y", "z", 2))))
        .hasSize(3);
  }

  @Test
  void aSortedMapWhoseKeyChangedInPlaceIsNoLoop() {
    AtomicInteger rank = new AtomicInteger(9);
    Map<AtomicInteger, Integer> ranks = new TreeMap<>(Comparator.comparingInt(AtomicInteger::get));
    ranks.put(new AtomicInteger(1), 1);
    Odds odds = new Odds();
    odds.map = ranks;

    assertThat(
            odds.changesBy(
                () -> {
                  ranks.put(rank, 9);
                  rank.set(1);
                }))
        .hasSize(1);
  }

  @Test
  void aListInASortedSetIsEnteredAndASortedKeyIsNot() {
    List<Integer> inner = new ArrayList<>();
    Odds odds = new Odds();
    odds.set = new TreeSet<>(Comparator.comparing(Object::toString));
    odds.set.add(inner);
    Map<Object, Integer> sorted = new TreeMap<>(Comparator.comparing(Object::toString));
    sorted.put(inner, 0);
    odds.map = sorted;

    assertThat(odds.changesBy(() -> inner.add(1))).extracting(Change::path).containsExactly("set");
  }

  @Test
  @SuppressWarnings({"serial", "DoubleBraceInitialization"}) // Such a list is the subject.
  void aNestedAnonymousSubclassOfAJdkListIsCopied() {
    List<String> inner =
        new ArrayList<>() {
          {
            add("a");
          }
        };
    assertThat(changes(() -> store.list.add(inner))).isTrue();
    assertThat(changes(() -> inner.add("b"))).isTrue();
  }

  @Test
  void queuesInAnArrayCompareByContents() {
    Queue<Integer> inner = new ArrayDeque<>();
    assertThat(changes(() -> store.list.add(new Object[] {inner}))).isTrue();
    assertThat(changes(() -> inner.add(1))).isTrue();
  }
}
