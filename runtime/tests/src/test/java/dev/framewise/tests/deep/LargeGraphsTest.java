package dev.framewise.tests.deep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.DeepDiff;
import dev.framewise.History;
import dev.framewise.Published;
import dev.framewise.Snapshot;
import dev.framewise.State;
import dev.framewise.Tracked;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LargeGraphsTest extends WithHolder {
  private static final int LENGTH = 100_000;

  @Tracked
  static class Link {
    int value;
    Link next;
    Link previous;
  }

  @Test
  void aLongChainOverflowsNoStack() {
    Link first = new Link();
    Link end = first;
    for (int i = 1; i < LENGTH; i++) {
      end.next = new Link();
      end.next.previous = end;
      end = end.next;
    }
    Link last = end;
    hold(first);
    History history = observer.history();

    assertThat(changes(() -> {})).isFalse();
    assertThat(changes(() -> last.value++)).isTrue();
    DeepDiff diff = DeepDiff.between(holder.befores.get(0), first);
    assertThat(diff.iterator().next().path()).hasSize("next.".length() * LENGTH);
    assertThat(changes(() -> holder.value = DeepDiff.copy(first))).isFalse();
    assertThat(observer.snapshot().hashCode()).isEqualTo(observer.snapshot().hashCode());
    history.undo();
    assertThat(holder.value).isSameAs(first);
    assertThat(last.value).isZero();
  }

  @Test
  void sharingCostsLinearTime() {
    List<Object> bottom = new ArrayList<>();
    List<Object> top = bottom;
    for (int level = 0; level < 200; level++) {
      top = new ArrayList<>(List.of(top, top));
    }
    List<Object> root = hold(top);

    assertThat(changes(() -> bottom.add(1))).isTrue();
    assertThat(DeepDiff.between(holder.befores.get(0), root).size()).isEqualTo(1);
    assertThat(changes(() -> holder.value = DeepDiff.copy(root))).isFalse();
  }

  @Test
  void aSetOfTwinsOnARingIsPairedExactly() {
    List<Link> ring = Stream.generate(Link::new).limit(50).toList();
    for (int i = 0; i < ring.size(); i++) {
      ring.get(i).next = ring.get((i + 1) % ring.size());
    }
    ring.get(0).value = 1;
    Set<Link> set = hold(new HashSet<>(ring));

    assertThat(changes(() -> holder.value = new HashSet<>(DeepDiff.copy(set)))).isFalse();
  }

  record Stop(int id, AtomicLong comparisons) {
    @Override
    public boolean equals(Object other) {
      comparisons.incrementAndGet();
      return other instanceof Stop stop && stop.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  static class Quiet {
    @State
    @SuppressWarnings("framewise")
    Object value;

    @Published final List<Integer> items = new ArrayList<>();
  }

  @Test
  void aSetOfListsIsComparedInLinearTime() {
    AtomicLong comparisons = new AtomicLong();
    Supplier<Set<Object>> routes =
        () -> {
          Set<Object> all = Collections.newSetFromMap(new IdentityHashMap<>());
          for (int i = 0; i < 2000; i++) {
            all.add(List.of(new Stop(i, comparisons), new Stop(-i, comparisons)));
          }
          return all;
        };
    Quiet quiet = new Quiet();
    quiet.value = routes.get();
    var watched = LargeGraphsTest_QuietObserver.of(loop, quiet);
    Snapshot<Quiet> before = watched.snapshot();
    quiet.value = routes.get();

    assertThat(watched.snapshot()).isEqualTo(before);
    assertThat(comparisons.get()).isLessThan(2000 * 20);
  }

  private long bytesOf(Runnable edit) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 5; i++) {
      long start = threads.getCurrentThreadAllocatedBytes();
      edit.run();
      loop.tick();
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - start);
    }
    return least;
  }

  @Test
  void aStepTakesMemoryForWhatChanged() {
    Quiet quiet = new Quiet();
    List<Integer> items = quiet.items;
    IntStream.range(0, LENGTH).forEach(items::add);
    Orders.Order order = Orders.Order.of(Collections.nCopies(10_000, "tea").toArray(String[]::new));
    int[] pixels = new int[1_000_000];
    quiet.value = List.of(order, pixels);
    var watched = LargeGraphsTest_QuietObserver.of(loop, quiet);
    watched.history();
    long idle = bytesOf(() -> {});

    assertThat(bytesOf(() -> order.lines.get(9000).quantity++)).isLessThan(16_000);
    assertThat(bytesOf(() -> pixels[500_000]++)).isLessThan(32_000);
    assertThat(bytesOf(() -> items.set(777, items.get(777) + 1))).isLessThan(16_000);
    assertThat(bytesOf(() -> items.add(items.remove(0)))).isLessThan(32_000);
    assertThat(bytesOf(() -> items.add(500, 1))).isLessThan(32_000);
    watched.itemsValue().onChange((before, after) -> after.get(0));
    assertThat(bytesOf(() -> items.set(777, items.get(777) + 1))).isLessThan(16_000);
    assertThat(idle).isLessThan(200);
  }

  @Test
  void copyingOrPrintingOneEditTakesNoMemoryForTheRestOfTheState() {
    List<List<Link>> rows = Stream.generate(() -> List.of(new Link())).limit(LENGTH).toList();
    List<DeepDiff.Edit> edits = new ArrayList<>();
    DeepDiff.between(List.of(), rows).forEach(edits::add);
    DeepDiff.Edit last = edits.get(LENGTH - 1);

    assertThat(bytesOf(last::after)).isLessThan(8_000);
    List<String> texts = new ArrayList<>();
    assertThat(bytesOf(() -> texts.add(last.toString()))).isLessThan(8_000);
    assertThat(texts).allMatch(text -> text.contains("[" + (LENGTH - 1) + "]"));
  }

  @Test
  void theCopyOfALongListIsAnOrdinaryList() {
    Quiet quiet = new Quiet();
    IntStream.range(0, 500).forEach(quiet.items::add);
    List<List<Integer>> copies = new ArrayList<>();
    LargeGraphsTest_QuietObserver.of(loop, quiet)
        .itemsValue()
        .onChange((before, after) -> copies.addAll(List.of(before, after)));
    loop.tick();
    List<Integer> expected = new ArrayList<>(quiet.items);
    quiet.items.add(-1);
    loop.tick();

    assertThat(copies.get(0)).isEqualTo(expected);
    copies.get(1).sort(null);
    copies.get(1).remove(0);
    assertThat(copies.get(1)).isEqualTo(expected);
    copies.get(1).clear();
    assertThat(copies.get(0)).isEqualTo(expected);
    assertThat(quiet.items).hasSize(501);
  }
}
