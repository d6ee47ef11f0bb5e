package dev.framewise.tests.deep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Changes;
import dev.framewise.DeepDiff;
import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Snapshot;
import dev.framewise.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded properties of random graphs with sharing, cycles and every kind of container. */
class RandomGraphsTest {
  private static final int SEEDS = Integer.getInteger("deep.seeds", 20);
  private static final int FRAMES = 20;

  static class Document {
    @State Thing root = new Thing();
    @State final List<Object> loose = new ArrayList<>();
    final Set<String> changed = new HashSet<>();

    @OnChange
    void any(Changes changes) {
      changes.forEach(change -> changed.add(change.path()));
    }

    Picture picture() {
      return new Picture(root, loose);
    }
  }

  /** One document on a loop of its own. */
  private static final class Run {
    final ManualLoop loop = FrameLoop.manual();
    final Document document = new Document();
    final RandomGraphsTest_DocumentObserver observer =
        RandomGraphsTest_DocumentObserver.of(loop, document);
    final RandomEdits edits;

    Run(int seed, boolean forDiffs) {
      edits = new RandomEdits(seed, forDiffs);
      loop.tick();
    }

    void frame() {
      document.changed.clear();
      edits.edit(document.root, document.loose);
      loop.tick();
    }
  }

  private static void forEachSeed(boolean forDiffs, Consumer<Run> property) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Run run = new Run(seed, forDiffs);
      try {
        property.accept(run);
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("With the seed " + seed, e);
      } finally {
        run.loop.close();
      }
    }
  }

  @Test
  void aChangeIsReportedExactlyWhenAnIndependentComparisonFindsOne() {
    int[] outcomes = new int[2];
    forEachSeed(
        false,
        run -> {
          for (int frame = 0; frame < FRAMES; frame++) {
            Picture root = new Picture(run.document.root);
            Picture loose = new Picture(run.document.loose);
            run.frame();
            boolean rootChanged = !root.hasContentsOf(new Picture(run.document.root));
            assertThat(run.document.changed.contains("root")).isEqualTo(rootChanged);
            assertThat(run.document.changed.contains("loose"))
                .isEqualTo(!loose.hasContentsOf(new Picture(run.document.loose)));
            outcomes[rootChanged ? 1 : 0]++;
          }
        });
    assertThat(Math.min(outcomes[0], outcomes[1])).isGreaterThan(SEEDS);
  }

  @Test
  void aCopyHasTheContentsAndTheShapeAndNothingThatCanBeEdited() {
    forEachSeed(
        false,
        run -> {
          IntStream.range(0, FRAMES).forEach(frame -> run.frame());
          Object[] roots = {run.document.root, run.document.loose};
          Picture original = new Picture(roots);
          Picture copy = new Picture(DeepDiff.copy(roots));
          assertThat(copy.hasContentsOf(original)).isTrue();
          assertThat(copy.objects().size()).isEqualTo(original.objects().size());
          Set<Object> all = Collections.newSetFromMap(new IdentityHashMap<>());
          all.addAll(original.objects());
          assertThat(copy.objects().stream().noneMatch(all::contains)).isTrue();
        });
  }

  @Test
  void aDiffAppliedToBeforeGivesAfter() {
    forEachSeed(
        true,
        run -> {
          Map<String, Object> live =
              new TreeMap<>(Map.of("root", run.document.root, "loose", run.document.loose));
          for (int frame = 0; frame < FRAMES; frame++) {
            Map<String, Object> byIdentity = DeepDiff.copy(live);
            Map<String, Object> byCopy = DeepDiff.copy(live);
            Snapshot<Document> before = run.observer.snapshot();
            run.frame();
            DeepDiff ofSnapshots = before.deepDiff(run.observer.snapshot());
            DeepDiff ofCopies = DeepDiff.between(byCopy, live);
            Patch.apply(ofSnapshots, byIdentity);
            Patch.apply(ofCopies, byCopy);
            Picture after = new Picture(live);
            assertThat(Picture.ofPatched(byIdentity).hasContentsOf(after))
                .as("%s", ofSnapshots)
                .isTrue();
            assertThat(Picture.ofPatched(byCopy).hasContentsOf(after)).as("%s", ofCopies).isTrue();
            assertThat(DeepDiff.between(DeepDiff.copy(live), live)).isEmpty();
          }
        });
  }

  @Test
  void undoingEveryStepGivesTheFirstStateWithTheSameObjects() {
    forEachSeed(
        false,
        run -> {
          IntStream.range(0, FRAMES / 2).forEach(frame -> run.frame());
          History history = run.observer.history();
          Picture first = run.document.picture();
          run.document.root.value = 7;
          run.loop.tick();
          IntStream.range(0, FRAMES).forEach(frame -> run.frame());
          Picture last = run.document.picture();
          while (history.canUndo().get()) {
            history.undo();
            run.loop.tick();
          }
          assertThat(run.document.picture().hasObjectsOf(first)).isTrue();
          while (history.canRedo().get()) {
            history.redo();
          }
          assertThat(run.document.picture().hasObjectsOf(last)).isTrue();
        });
  }

  @Test
  void anotherObjectIsGivenCopiesWithTheSameShape() {
    forEachSeed(
        false,
        run -> {
          IntStream.range(0, FRAMES).forEach(frame -> run.frame());
          Picture original = run.document.picture();
          Document other = new Document();
          RandomGraphsTest_DocumentObserver.of(run.loop, other).restore(run.observer.snapshot());
          assertThat(other.picture().hasContentsOf(original)).isTrue();
          assertThat(other.picture().objects().size()).isEqualTo(original.objects().size());
          assertThat(run.document.picture().hasObjectsOf(original)).isTrue();
        });
  }

  static class Numbers {
    @State final List<Object> items = new ArrayList<>();
  }

  @Test
  void longListsFollowAnyMixOfEdits() {
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      Supplier<Object> element = seed % 2 == 0 ? () -> random.nextInt(3) : Thing::new;
      try (ManualLoop loop = FrameLoop.manual()) {
        Numbers numbers = new Numbers();
        List<Object> items = numbers.items;
        Stream.generate(element).limit(400).forEach(items::add);
        var observer = RandomGraphsTest_NumbersObserver.of(loop, numbers);
        History history = observer.history();
        loop.tick();
        Deque<List<Object>> states = new ArrayDeque<>();
        for (int frame = 0; frame < 15; frame++) {
          states.push(List.copyOf(items));
          for (int edit = random.nextInt(4); edit > 0; edit--) {
            int at = random.nextInt(items.size());
            switch (random.nextInt(3)) {
              case 0 -> items.set(at, element.get());
              case 1 -> items.add(random.nextInt(items.size()), items.remove(at));
              default -> Collections.swap(items, at, random.nextInt(items.size()));
            }
          }
          items.add(random.nextInt(items.size()), element.get());
          loop.tick();
          List<Object> patched = DeepDiff.copy(states.peek());
          Patch.apply(DeepDiff.between(states.peek(), items), patched);
          assertThat(DeepDiff.between(patched, items)).isEmpty();
        }
        for (List<Object> state : states) {
          history.undo();
          assertThat(items).isEqualTo(state);
        }
      }
    }
  }
}
