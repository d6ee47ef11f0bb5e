package dev.framewise.tests.editing;

import static java.util.Collections.unmodifiableMap;
import static java.util.Collections.unmodifiableSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.framewise.Change;
import dev.framewise.Changes;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.Snapshot;
import dev.framewise.State;
import dev.framewise.Task;
import java.awt.Dimension;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnusedVariable") // Observers read the private fields.
class SnapshotTest {
  static class Named {
    @Published private String name = "a";
  }

  static class Doc extends Named {
    @State private float zoom = 1;
    @State final List<List<Integer>> rows = new ArrayList<>();
    @State final int[] margins = {1, 2};
    @State final List<String> fixed = List.of("x");
    @State final Map<String, List<String>> columns = Map.of("done", new ArrayList<>());
    @State Map<String, Integer> counts = Map.of();

    @Observed(undoable = false)
    Named author = new Named();

    @State(copy = "copyOf")
    Dimension page = new Dimension(1, 1);

    @State(undoable = false)
    int scroll;

    final List<String> log = new ArrayList<>();

    Dimension copyOf(Dimension size) {
      return new Dimension(size);
    }

    @OnChange
    void changed(Changes changes) {
      List<String> paths = new ArrayList<>();
      changes.forEach(change -> paths.add(change.path()));
      log.add((changes.isRestore() ? "restore " : "edit ") + paths);
    }
  }

  static class Loader {
    @State String query = "";
    @State String result = "";
    @State Throwable failure;
    @State boolean loading;

    @Task(id = "query", into = "result", error = "failure", running = "loading")
    String load(String text) {
      return text + "!";
    }
  }

  @ObserverOptions(sweep = false)
  static class Guarded {
    final List<String> backing = new ArrayList<>();
    @State int count;
    @State final List<String> view = Collections.unmodifiableList(backing);
    int heard;

    void setCount(int next) {
      if (next < count) {
        throw new IllegalArgumentException("only up");
      }
      count = next;
    }

    @OnChange("count")
    void counted(int after) {
      heard = after;
    }
  }

  private final ManualLoop loop = FrameLoop.manual();
  private final Doc doc = new Doc();
  private final SnapshotTest_DocObserver observer = SnapshotTest_DocObserver.of(loop, doc);

  @Test
  void snapshotsAreEqualByContentsAndNeverChange() {
    Snapshot<Doc> first = observer.snapshot();
    doc.rows.add(new ArrayList<>());
    doc.page.width++;

    assertThat(observer.snapshot()).isNotEqualTo(first);
    assertThat(SnapshotTest_DocObserver.of(loop, new Doc()).snapshot())
        .isEqualTo(first)
        .hasSameHashCodeAs(first);
  }

  @Test
  void aDiffListsTheChangedFieldsInSourceOrderWithCopies() {
    Snapshot<Doc> first = observer.snapshot();
    doc.rows.add(List.of(1));
    observer.setZoom(2);
    observer.setName("b");
    Snapshot<Doc> second = observer.snapshot();

    Changes diff = first.diff(second);

    assertThat(diff)
        .extracting(Change::path, Change::before, Change::after)
        .containsExactly(
            tuple("name", "a", "b"),
            tuple("zoom", 1f, 2f),
            tuple("rows", List.of(), List.of(List.of(1))));
    assertThat(diff.has("margins")).isFalse();
    assertThat(diff.isRestore()).isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> diff.has("typo"));
    for (Change<?> change : diff) {
      if (change.after() instanceof List<?> rows) {
        rows.clear();
      }
    }
    assertThat(second).isEqualTo(observer.snapshot());
  }

  @Test
  void otherModelsAndFieldsThatAreNotUndoableAreLeftOut() {
    Snapshot<Doc> first = observer.snapshot();
    Named author = new Named();
    doc.scroll = 40;
    doc.author = author;

    assertThat(observer.snapshot()).isEqualTo(first);
    observer.restore(first);
    assertThat(doc.scroll).isEqualTo(40);
    assertThat(doc.author).isSameAs(author);
  }

  @Test
  void aTasksResultIsInAndItsProgressIsOut() {
    Loader loader = new Loader();
    SnapshotTest_LoaderObserver loading = SnapshotTest_LoaderObserver.of(loop, loader);
    Snapshot<Loader> first = loading.snapshot();

    loop.tick();
    assertThat(loading.snapshot()).isEqualTo(first);
    loop.settle(Duration.ofSeconds(30));

    assertThat(loader.result).isEqualTo("!");
    loader.failure = new IllegalStateException();
    assertThat(first.diff(loading.snapshot())).extracting(Change::path).containsExactly("result");
  }

  @Test
  void aRestoreIsOneChangeThatHandlersCanTellFromAnEdit() {
    Snapshot<Doc> first = observer.snapshot();
    observer.setName("b");
    observer.setZoom(2);
    loop.tick();

    observer.restore(first);
    loop.tick();
    observer.restore(first);
    loop.tick();
    observer.setZoom(3);
    loop.tick();

    assertThat(doc.log).containsExactly("edit [name, zoom]", "restore [name, zoom]", "edit [zoom]");
  }

  @Test
  void aRestoreRefillsContainersAndPutsBackThoseThatCannotBeEdited() {
    doc.rows.add(new ArrayList<>(List.of(1)));
    Map<String, Integer> counts = doc.counts;
    Snapshot<Doc> first = observer.snapshot();
    doc.rows.clear();
    doc.margins[0] = 9;
    doc.columns.get("done").add("task");
    doc.counts = Map.of("a", 1);
    doc.page.width = 7;

    observer.restore(first);

    assertThat(observer.snapshot()).isEqualTo(first);
    assertThat(doc.margins).containsExactly(1, 2);
    doc.rows.get(0).add(2);
    assertThat(doc.counts).isSameAs(counts);
    doc.page.width = 8;
    observer.restore(first);
    assertThat(doc.rows).containsExactly(List.of(1));
    assertThat(doc.counts).isEmpty();
    assertThat(doc.page.width).isEqualTo(1);
  }

  @Test
  void aRestoreSkipsSettersAndHasAnUnsweptObjectChecked() {
    Guarded guarded = new Guarded();
    SnapshotTest_GuardedObserver guard = SnapshotTest_GuardedObserver.of(loop, guarded);
    Snapshot<Guarded> first = guard.snapshot();
    guard.setCount(5);
    loop.tick();

    guard.restore(first);
    loop.tick();

    assertThat(guarded.heard).isZero();
  }

  @Test
  void aRestoreThatCannotFinishNamesTheFieldAndAppliesNothing() {
    Guarded guarded = new Guarded();
    SnapshotTest_GuardedObserver guard = SnapshotTest_GuardedObserver.of(loop, guarded);
    Snapshot<Guarded> first = guard.snapshot();
    guard.setCount(5);
    guarded.backing.add("a");

    assertThatThrownBy(() -> guard.restore(first))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("Guarded.view");
    assertThat(guarded.count).isEqualTo(5);
  }

  @Test
  void aSnapshotOfAnotherClassIsRefused() {
    SnapshotTest_NamedObserver asBase = SnapshotTest_NamedObserver.of(loop, doc);
    Snapshot<Named> ofBase = SnapshotTest_NamedObserver.of(loop, new Named()).snapshot();
    observer.setName("b");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> asBase.restore(ofBase))
        .withMessageContainingAll("Named", "Doc");
    assertThatIllegalArgumentException().isThrownBy(() -> ofBase.diff(asBase.snapshot()));
    assertThatIllegalArgumentException().isThrownBy(() -> asBase.history().markSaved(ofBase));
    assertThat(observer.getName()).isEqualTo("b");
  }

  @Test
  void anotherThreadQueuesARestoreButCannotTakeASnapshot() {
    Snapshot<Doc> first = observer.snapshot();
    observer.setName("b");

    CompletableFuture.runAsync(() -> observer.restore(first)).join();
    assertThat(observer.getName()).isEqualTo("b");
    loop.tick();

    assertThat(observer.getName()).isEqualTo("a");
    assertThatThrownBy(() -> CompletableFuture.runAsync(observer::snapshot).join())
        .cause()
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("call");
  }

  @Property(seed = "1", tries = 100)
  void restoringASnapshotGivesAnEqualSnapshot(
      @ForAll String name,
      @ForAll float zoom,
      @ForAll @Size(max = 4) List<@Size(max = 4) List<Integer>> rows,
      @ForAll @Size(max = 4) Map<String, Integer> counts) {
    ManualLoop own = FrameLoop.manual();
    SnapshotTest_DocObserver source = SnapshotTest_DocObserver.of(own, new Doc());
    SnapshotTest_DocObserver target = SnapshotTest_DocObserver.of(own, new Doc());
    source.setName(name);
    source.setZoom(zoom);
    source.setCounts(new HashMap<>(counts));
    source.getRows().addAll(rows);
    target.getRows().add(List.of(0));

    target.restore(source.snapshot());

    assertThat(target.snapshot()).isEqualTo(source.snapshot()).hasSameHashCodeAs(source.snapshot());
    assertThat(target.getRows()).isEqualTo(rows);
    assertThat(target.getCounts()).isEqualTo(counts);
  }

  static class Board {
    @State final Map<String, Integer> scores = new HashMap<>(Map.of("a", 1));

    @State
    final List<List<String>> lanes = List.of(new ArrayList<>(), new ArrayList<>(List.of("b")));

    @State(identity = true)
    Object owner = "nobody";
  }

  @Test
  void aRestoreRefillsAFinalMapAndTheListsInAnUnmodifiableOne() {
    Board board = new Board();
    var boardObserver = SnapshotTest_BoardObserver.of(loop, board);
    Snapshot<Board> first = boardObserver.snapshot();
    board.scores.putAll(Map.of("a", 2, "c", 3));
    board.lanes.get(0).add(board.lanes.get(1).remove(0));
    boardObserver.restore(first);

    assertThat(board.scores).isEqualTo(Map.of("a", 1));
    assertThat(board.lanes).containsExactly(List.of(), List.of("b"));
    assertThat(first)
        .hasToString("Board[scores={a=1}, lanes=[[], [b]], owner=nobody]")
        .hasSameHashCodeAs(boardObserver.snapshot())
        .isNotEqualTo(observer.snapshot())
        .isNotEqualTo("text");
  }

  static class Fixed {
    @State final String name;
    @State final int[] cells;
    @State final List<String> words;

    Fixed(String name, int cells, String word) {
      this.name = name;
      this.cells = new int[cells];
      this.words = List.of(word);
    }
  }

  @Test
  void aFinalFieldThatCannotTakeAnotherObjectsValueIsNamed() {
    Snapshot<Fixed> other = SnapshotTest_FixedObserver.of(loop, new Fixed("a", 1, "x")).snapshot();

    Map.of(
            "name",
            new Fixed("b", 1, "x"),
            "cells",
            new Fixed("a", 2, "x"),
            "words",
            new Fixed("a", 1, "y"))
        .forEach(
            (field, model) ->
                assertThatThrownBy(() -> SnapshotTest_FixedObserver.of(loop, model).restore(other))
                    .hasMessageStartingWith("Can't restore Fixed." + field)
                    .hasMessageContaining("a final field"));
  }

  static class Paper {
    @State(copy = "copyOf")
    Dimension size = new Dimension(1, 1);

    Dimension copyOf(Dimension original) {
      return new Dimension(original);
    }
  }

  @Test
  void aDiffHandsOutWhatTheCopyMethodMakes() {
    var paper = SnapshotTest_PaperObserver.of(loop, new Paper());
    Snapshot<Paper> first = paper.snapshot();
    paper.model().size.width = 2;
    Snapshot<Paper> second = paper.snapshot();
    first.diff(second).forEach(change -> ((Dimension) change.after()).width = 9);

    assertThat(second).isEqualTo(paper.snapshot()).doesNotHaveSameHashCodeAs(first);
  }

  static class Ledger {
    final List<String> backing = new ArrayList<>();
    @State final List<String> refilled = new ArrayList<>();
    @State List<String> replaced = List.of();
    @State final List<String> view = Collections.unmodifiableList(backing);
  }

  @Test
  void aRestoreThatFailsPutsBackTheContentsAndTheContainersThatItHadReplaced() {
    Ledger ledger = new Ledger();
    var ledgerObserver = SnapshotTest_LedgerObserver.of(loop, ledger);
    Snapshot<Ledger> empty = ledgerObserver.snapshot();
    List<String> own = new ArrayList<>(List.of("b"));
    ledger.refilled.add("a");
    ledger.replaced = own;
    ledger.backing.add("c");

    assertThatThrownBy(() -> ledgerObserver.restore(empty)).hasMessageContaining("Ledger.view");
    assertThat(ledger.refilled).containsExactly("a");
    assertThat(ledger.replaced).isSameAs(own);
  }

  record Touchy(int number) {
    @Override
    public boolean equals(Object other) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int hashCode() {
      return number;
    }
  }

  static class Bag {
    @State Object thing = "sound";
    @State final List<Object> nested = new ArrayList<>();
  }

  @Test
  void restoringReplacesAValueThatCannotBeCompared() {
    var bag = SnapshotTest_BagObserver.of(loop, new Bag());
    var sound = bag.snapshot();
    bag.setThing(new Touchy(1));
    bag.restore(sound);
    assertThat(bag.getThing()).isEqualTo("sound");
  }

  @Test
  void snapshotsDifferByTheOrderOfANestedSetOrMapThatKeepsOne() {
    Set<Integer> set = new LinkedHashSet<>(List.of(1, 2));
    Map<Integer, Integer> map = new LinkedHashMap<>(Map.of(1, 1));
    map.put(2, 2);
    var linked = SnapshotTest_BagObserver.of(loop, new Bag());
    linked.model().nested.addAll(List.of(set, map));
    var wrapped = SnapshotTest_BagObserver.of(loop, new Bag());
    wrapped.model().nested.addAll(List.of(unmodifiableSet(set), unmodifiableMap(map)));
    List<Runnable> reorderings =
        List.of(
            () -> assertThat(set.remove(1) && set.add(1)).isTrue(),
            () -> map.put(1, map.remove(1)));
    for (Runnable reorder : reorderings) {
      var linkedBefore = linked.snapshot();
      var wrappedBefore = wrapped.snapshot();
      reorder.run();
      assertThat(linked.snapshot()).isNotEqualTo(linkedBefore);
      assertThat(wrapped.snapshot()).isNotEqualTo(wrappedBefore);
    }
  }

  @SuppressWarnings({"JavaUtilDate", "framewise"}) // A mutable value with an equals.
  static class Scribble {
    @State(copy = "duplicate")
    final Date drawn = new Date(0);

    static Date duplicate(Date date) {
      return (Date) date.clone();
    }
  }

  @Test
  @SuppressWarnings("JavaUtilDate")
  void aFinalFieldThatHoldsNoContainerCannotBeRestoredAndSaysSo() {
    var scribble = SnapshotTest_ScribbleObserver.of(loop, new Scribble());
    var start = scribble.snapshot();
    scribble.model().drawn.setTime(1);
    assertThatThrownBy(() -> scribble.restore(start))
        .hasMessageContaining("drawn")
        .hasMessageContaining("a final field must hold a modifiable container");
  }
}
