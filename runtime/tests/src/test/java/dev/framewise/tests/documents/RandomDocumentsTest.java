package dev.framewise.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.DeepDiff;
import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.Snapshot;
import dev.framewise.tests.documents.Books.Figure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RandomDocumentsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);

  /** One random document in its loop. */
  private static final class Run {
    final Random random;
    final ManualLoop loop = FrameLoop.manual();
    final Part root = new Part(0);
    final PartObserver observer = PartObserver.of(loop, root);
    private final List<Figure> figures = new ArrayList<>();
    private final List<Part> removed = new ArrayList<>();
    private int made;

    Run(int seed) {
      random = new Random(seed);
      IntStream.range(0, 4).forEach(id -> figures.add(new Figure(id + 1)));
      IntStream.range(0, 15).forEach(i -> edit());
      loop.tick();
    }

    private <T> T any(List<T> among) {
      return among.get(random.nextInt(among.size()));
    }

    private <T> void insert(List<T> list, T element) {
      list.add(random.nextInt(list.size() + 1), element);
    }

    void edit() {
      List<Part> all = root.reached();
      Part part = any(all);
      switch (random.nextInt(11)) {
        case 0 -> part.value = random.nextInt(3);
        case 1, 2 -> insert(part.children, new Part(++made));
        case 3 -> {
          if (!part.children.isEmpty()) {
            removed.add(part.children.remove(random.nextInt(part.children.size())));
          }
        }
        case 4 -> {
          // A child comes back, or moves. It may not go under itself.
          Part moved = removed.isEmpty() ? any(all) : removed.remove(0);
          if (moved != root && !isUnder(part, moved)) {
            all.forEach(each -> each.children.remove(moved));
            removed.forEach(each -> takeFrom(each, moved));
            insert(part.children, moved);
          }
        }
        case 5 -> part.friend = random.nextInt(4) == 0 ? null : any(all);
        case 6 -> insert(part.figures, any(figures));
        case 7 -> any(figures).width = random.nextInt(3);
        case 8 -> any(figures).tags.add("t" + random.nextInt(2));
        case 9 -> part.figures.remove(any(figures));
        default -> {
          part.children = new ArrayList<>(part.children);
          Collections.shuffle(part.children, random);
        }
      }
    }

    private static void takeFrom(Part holder, Part child) {
      holder.children.remove(child);
      holder.children.forEach(each -> takeFrom(each, child));
    }

    private static boolean isUnder(Part part, Part ancestor) {
      return part == ancestor || ancestor.children.stream().anyMatch(each -> isUnder(part, each));
    }

    void editSome() {
      IntStream.range(0, 1 + random.nextInt(3)).forEach(i -> edit());
    }
  }

  @Test
  void undoingEveryStepGivesEachStateWithItsObjectsAndRedoingGivesTheLast() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Run run = new Run(seed);
      History history = run.observer.history();
      boolean[] modified = {false};
      history.modified().onChange((was, is) -> modified[0] = is);
      List<String> pictures = new ArrayList<>(List.of(run.root.picture()));
      List<List<Object>> objects = new ArrayList<>(List.of(run.root.objects()));
      for (int frame = 0; frame < 25; frame++) {
        run.editSome();
        if (run.random.nextBoolean()) {
          assertThat(history.modified().get())
              .isEqualTo(!run.root.picture().equals(pictures.get(0)));
        }
        run.loop.tick();
        if (run.root.picture().equals(pictures.get(pictures.size() - 1))) {
          objects.remove(objects.size() - 1);
        } else {
          pictures.add(run.root.picture());
        }
        objects.add(run.root.objects());
        assertThat(modified[0]).isEqualTo(!run.root.picture().equals(pictures.get(0)));
      }

      int last = pictures.size() - 1;
      for (int move = 1; move <= 2 * last; move++) {
        int at = Math.abs(last - move);
        (move <= last ? (Runnable) history::undo : (Runnable) history::redo).run();
        if (run.random.nextBoolean()) {
          run.loop.tick();
          assertThat(modified[0]).isEqualTo(!pictures.get(at).equals(pictures.get(0)));
        }
        assertThat(run.root.picture())
            .as("seed %d, move %d", seed, move)
            .isEqualTo(pictures.get(at));
        assertThat(run.root.objects())
            .as("seed %d, move %d", seed, move)
            .usingElementComparator((a, b) -> a == b ? 0 : 1)
            .isEqualTo(objects.get(at));
        assertThat(history.canUndo().get()).isEqualTo(at > 0);
        assertThat(history.canRedo().get()).isEqualTo(at < last);
      }
    }
  }

  @Test
  void aDiffComesExactlyWhenTheDocumentChangesAndTurnsBeforeIntoAfter() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Run run = new Run(seed);
      List<DeepDiff> diffs = new ArrayList<>();
      run.observer.diffs().listen(diffs::add);
      for (int frame = 0; frame < 25; frame++) {
        String before = run.root.picture();
        run.editSome();
        run.loop.tick();
        assertThat(diffs).as("seed %d", seed).hasSize(before.equals(run.root.picture()) ? 0 : 1);
        for (DeepDiff diff : diffs) {
          Replica replica = new Replica((Snapshot<?>) diff.before());
          assertThat(replica.root.picture()).isEqualTo(before);
          replica.apply(diff);
          assertThat(replica.root.picture())
              .as("seed %d, from%n%s%s", seed, before, diff)
              .isEqualTo(run.root.picture());
        }
        diffs.clear();
      }
    }
  }
}
