package dev.framewise.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.ListDiff;
import dev.framewise.ListDiff.Insertion;
import dev.framewise.ListDiff.Move;
import dev.framewise.ListDiff.Removal;
import dev.framewise.ListDiff.Update;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.WithNull;
import org.junit.jupiter.api.Test;

@SuppressWarnings("JdkObsolete") // A linked list is edited in another way than an array list.
class ListDiffTest {
  record Row(int id, String text) {}

  @Test
  void removalsHaveOldIndexesAndInsertionsNewOnes() {
    ListDiff<String> diff = ListDiff.between(List.of("a", "b", "c"), List.of("x", "y", "a", "c"));

    assertThat(diff.removals()).containsExactly(new Removal<>(1, "b"));
    assertThat(diff.insertions()).containsExactly(new Insertion<>(0, "x"), new Insertion<>(1, "y"));
    assertThat(diff.moves()).isEmpty();
    assertThat(diff.isEmpty()).isFalse();
  }

  @Test
  void takingTheFirstElementToTheEndIsOneMove() {
    ListDiff<Integer> diff = ListDiff.between(List.of(1, 2, 3, 4), List.of(2, 3, 4, 1));

    assertThat(diff.moves()).containsExactly(new Move<>(0, 3, 1));
    assertThat(diff.removals()).isEmpty();
    assertThat(diff.insertions()).isEmpty();
  }

  @Test
  void equalListsHaveAnEmptyDiff() {
    assertThat(ListDiff.between(List.of(1, 1), new LinkedList<>(List.of(1, 1))).isEmpty()).isTrue();
    assertThat(ListDiff.between(List.of(), List.of()).isEmpty()).isTrue();
  }

  @Test
  void withKeysAnEditedRowIsAnUpdateEvenIfItMoved() {
    List<Row> before = List.of(new Row(1, "a"), new Row(2, "b"), new Row(3, "c"));
    List<Row> after = List.of(new Row(3, "C"), new Row(1, "a"), new Row(2, "B"));

    ListDiff<Row> diff = ListDiff.between(before, after, Row::id);

    assertThat(diff.moves()).containsExactly(new Move<>(2, 0, after.get(0)));
    assertThat(diff.updates())
        .containsExactly(
            new Update<>(0, before.get(2), after.get(0)),
            new Update<>(2, before.get(1), after.get(2)));
  }

  @Test
  void rowsThatShareAKeyArePairedByIdentity() {
    Row a = new Row(7, "a");
    Row b = new Row(7, "b");
    Row c = new Row(7, "c");

    ListDiff<Row> diff = ListDiff.between(List.of(a, b), List.of(b, c), Row::id);

    assertThat(diff.removals()).containsExactly(new Removal<>(0, a));
    assertThat(diff.insertions()).containsExactly(new Insertion<>(1, c));
    assertThat(diff.updates()).isEmpty();
    assertThat(ListDiff.between(List.of(a, b), List.of(b), row -> null).removals())
        .containsExactly(new Removal<>(0, a));
  }

  @Test
  void anEqualCopyOfARowThatSharesItsKeyIsThatRow() {
    List<Row> before = List.of(new Row(7, "a"), new Row(7, "b"));
    List<Row> reloaded = List.of(new Row(7, "new"), new Row(7, "a"), new Row(7, "b"));

    ListDiff<Row> diff = ListDiff.between(before, reloaded, Row::id);

    assertThat(diff.insertions()).containsExactly(new Insertion<>(0, new Row(7, "new")));
    assertThat(diff.updates()).isEmpty();
  }

  @Test
  void rowsThatShareAKeyAndWereReplacedArePairedByPlace() {
    Row blank = new Row(0, "");
    Row typed = new Row(0, "typed");

    ListDiff<Row> diff =
        ListDiff.between(List.of(blank, blank, blank), List.of(blank, typed, blank), row -> null);

    assertThat(diff.updates()).containsExactly(new Update<>(1, blank, typed));
    assertThat(diff.removals()).isEmpty();
    assertThat(diff.moves()).isEmpty();
  }

  @Property(seed = "3", tries = 300)
  void withRepeatedKeysEveryRowThatStaysIsItsOwnPartner(@ForAll long seed) {
    Random random = new Random(seed);
    List<Row> before =
        IntStream.range(0, 40).mapToObj(i -> new Row(random.nextInt(12), "old " + i)).toList();
    List<Row> after = new ArrayList<>(before);
    for (int i = random.nextInt(30); i > 0; i--) {
      int at = random.nextInt(after.size());
      switch (random.nextInt(3)) {
        case 0 -> after.add(at, new Row(random.nextInt(12), "new " + i));
        case 1 -> after.remove(at);
        default -> after.add(random.nextInt(after.size()), after.remove(at));
      }
    }
    List<Row> edited = new ArrayList<>(before);

    ListDiff<Row> diff = ListDiff.between(before, after, row -> row.id() == 0 ? null : row.id());
    diff.applyTo(edited);

    assertThat(edited).isEqualTo(after);
    assertThat(replay(diff, before)).isEqualTo(after);
    assertThat(diff.removals()).noneMatch(removal -> after.contains(removal.element()));
    assertThat(diff.updates()).noneMatch(update -> after.contains(update.before()));
  }

  @Test
  void manyRowsWithOneKeyAreEachAskedForItOnce() {
    List<Row> before = IntStream.range(0, 100_000).mapToObj(i -> new Row(i, "")).toList();
    List<Row> after = new ArrayList<>(before);
    Collections.reverse(after);
    int[] asked = {0};

    ListDiff<Row> diff = ListDiff.between(before, after, row -> Math.min(0, asked[0]++));

    assertThat(diff.moves()).hasSize(before.size() - 1);
    assertThat(asked[0]).isEqualTo(2 * before.size());
  }

  @Test
  void aListThatTheDiffDoesNotFitIsLeftAlone() {
    ListDiff<Integer> diff = ListDiff.between(List.of(1, 2, 3), List.of(2, 3, 4));
    List<Integer> shorter = new ArrayList<>(List.of(1, 2));
    List<Integer> other = new ArrayList<>(List.of(1, 2, 9));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> diff.applyTo(shorter))
        .withMessageContaining("size is 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> diff.applyTo(other))
        .withMessageContaining("index 2");
    assertThat(shorter).containsExactly(1, 2);
    assertThat(other).containsExactly(1, 2, 9);
  }

  @Test
  @SuppressWarnings("unchecked") // The list is to refuse an element that its type allows.
  void aListThatRefusesAnEditIsPutBack() {
    List<?> strings = Collections.checkedList(new ArrayList<>(List.of("a", "b")), String.class);
    ListDiff<Object> diff = ListDiff.between(List.of("a", "b"), List.of("b", 1));

    assertThatThrownBy(() -> diff.applyTo((List<Object>) strings))
        .isInstanceOf(ClassCastException.class);
    assertThat(strings).isEqualTo(List.of("a", "b"));
  }

  @Test
  void aDiffOutlivesChangesToItsListsAndAppliesToTheOldListItself() {
    List<Integer> before = new CopyOnWriteArrayList<>(List.of(1, 2));
    List<Integer> after = new ArrayList<>(List.of(2, 3));
    ListDiff<Integer> diff = ListDiff.between(before, after);

    after.clear();
    diff.applyTo(before);

    assertThat(before).containsExactly(2, 3);
  }

  @Test
  void aShuffleComparesEachElementOnlyAFewTimes() {
    int[] comparisons = {0};
    record Counted(int id, Runnable compared) {
      @Override
      public boolean equals(Object other) {
        compared.run();
        return other instanceof Counted counted && id == counted.id;
      }

      @Override
      public int hashCode() {
        return id;
      }
    }
    List<Counted> before =
        IntStream.range(0, 20_000).mapToObj(i -> new Counted(i, () -> comparisons[0]++)).toList();
    List<Counted> after = new ArrayList<>(before);
    Collections.shuffle(after, new Random(1));

    assertThat(ListDiff.between(before, after).moves()).isNotEmpty();
    assertThat(comparisons[0]).isLessThan(5 * before.size());
  }

  @Test
  void elementsWithOneHashCodeAreToldApart() {
    List<String> before = List.of("AaAa", "AaBB", "BBAa", "BBBB");
    List<String> after = List.of("BBBB", "BBAa", "AaBB", "AaAa");

    ListDiff<String> diff = ListDiff.between(before, after, text -> text);

    assertThat(diff.moves()).hasSize(3);
    assertThat(replay(diff, before)).isEqualTo(after);
  }

  @Property(seed = "1", tries = 300)
  void applyingADiffWithDuplicatesAndNullsGivesTheNewList(
      @ForAll @Size(max = 150) List<@WithNull(0.2) @IntRange(max = 6) Integer> before,
      @ForAll @Size(max = 150) List<@WithNull(0.2) @IntRange(max = 6) Integer> after) {
    ListDiff<Integer> diff = ListDiff.between(before, after);
    List<Integer> edited = new ArrayList<>(before);

    diff.applyTo(edited);

    assertThat(edited).isEqualTo(after);
    assertThat(replay(diff, before)).isEqualTo(after);
    assertThat(diff.isEmpty()).isEqualTo(before.equals(after));
  }

  @Property(seed = "2", tries = 300)
  void distinctKeysGetTheFewestMoves(@ForAll long seed, @ForAll @IntRange(max = 150) int edits) {
    Random random = new Random(seed);
    List<Row> before = IntStream.range(0, 160).mapToObj(id -> new Row(id, "")).toList();
    List<Row> after = new ArrayList<>(before);
    for (int i = 0; i < edits; i++) {
      int at = random.nextInt(after.size());
      switch (random.nextInt(4)) {
        case 0 -> after.add(at, new Row(-1 - i, ""));
        case 1 -> after.remove(at);
        case 2 -> after.set(at, new Row(after.get(at).id(), "edited"));
        default -> after.add(random.nextInt(after.size()), after.remove(at));
      }
    }
    int[] survivors = after.stream().mapToInt(Row::id).filter(id -> id >= 0).toArray();
    List<Row> edited = new LinkedList<>(before);

    ListDiff<Row> diff = ListDiff.between(before, after, Row::id);
    diff.applyTo(edited);

    assertThat(edited).isEqualTo(after);
    assertThat(replay(diff, before)).isEqualTo(after);
    assertThat(diff.removals()).hasSize(before.size() - survivors.length);
    assertThat(diff.moves()).hasSize(survivors.length - longestIncreasingRun(survivors));
  }

  /** Follows the recipe in the class's documentation. */
  private static <T> List<T> replay(ListDiff<T> diff, List<T> before) {
    TreeMap<Integer, T> out = new TreeMap<>(Collections.reverseOrder());
    TreeMap<Integer, T> in = new TreeMap<>();
    diff.removals().forEach(removal -> out.put(removal.index(), removal.element()));
    diff.insertions().forEach(insertion -> in.put(insertion.index(), insertion.element()));
    diff.moves().forEach(move -> out.put(move.from(), move.element()));
    diff.moves().forEach(move -> in.put(move.to(), move.element()));
    List<T> list = new ArrayList<>(before);
    out.keySet().forEach(index -> list.remove((int) index));
    in.forEach(list::add);
    diff.updates().forEach(update -> list.set(update.index(), update.after()));
    return list;
  }

  private static int longestIncreasingRun(int[] values) {
    int[] lengths = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      lengths[i] = 1;
      for (int j = 0; j < i; j++) {
        if (values[j] < values[i]) {
          lengths[i] = Math.max(lengths[i], lengths[j] + 1);
        }
      }
    }
    return Arrays.stream(lengths).max().orElse(0);
  }

  @Test
  @SuppressWarnings("JdkObsolete") // A linked list is the subject.
  void updatesReachListsWithAndWithoutRandomAccess() {
    List<String> before = List.of("a1", "b1", "c1", "d1");
    List<String> after = List.of("b2", "c1", "d2", "e1");
    for (List<String> list : List.of(new ArrayList<>(before), new LinkedList<>(before))) {
      ListDiff.between(before, after, row -> row.charAt(0)).applyTo(list);
      assertThat(list).isEqualTo(after);
    }
  }

  @Test
  void aSmallDiffEditsSingleElementsAndALargeOneRefillsTheList() {
    List<Integer> before = IntStream.range(0, 300).boxed().toList();
    for (int each : List.of(1, 25)) {
      List<Integer> after = new ArrayList<>(before.subList(each, 300));
      Collections.rotate(after, each);
      IntStream.range(300, 300 + each).forEach(after::add);
      List<Integer> backing = new ArrayList<>(before);
      List<Integer> sizes = new ArrayList<>();
      List<Integer> watched =
          new AbstractList<>() {
            @Override
            public Integer get(int index) {
              return backing.get(index);
            }

            @Override
            public int size() {
              return backing.size();
            }

            @Override
            public Integer remove(int index) {
              return backing.remove(index);
            }

            @Override
            public void add(int index, Integer element) {
              sizes.add(backing.size());
              backing.add(index, element);
            }
          };

      ListDiff.between(before, after).applyTo(watched);
      assertThat(backing).isEqualTo(after);
      assertThat(sizes.get(0)).as("the size at the first insertion").isEqualTo(each == 1 ? 298 : 0);
    }
  }
}
