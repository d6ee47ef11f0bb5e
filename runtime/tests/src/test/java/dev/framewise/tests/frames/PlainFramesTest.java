package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Changes;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.OnUnmount;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Objects with only fields and handlers take a shorter way through a pass, unless it is traced. */
class PlainFramesTest {
  /** Does random things to a few objects, also from their handlers, and notes all that it hears. */
  static final class Story {
    private final List<String> heard = new ArrayList<>();
    private final List<PlainFramesTest_SweptObserver> swept = new ArrayList<>();
    private final List<PlainFramesTest_UnsweptObserver> unswept = new ArrayList<>();
    private final Random random;
    private final ManualLoop loop;
    private final boolean allSwept;
    private int made;

    Story(long seed, boolean allSwept, FrameLoop.Builder builder) {
      this.allSwept = allSwept;
      random = new Random(seed);
      loop = builder.runLimit(2).onError(failure -> heard.add(failure.toString())).manual();
    }

    List<String> run() {
      for (int frame = 0; frame < 40; frame++) {
        for (int acts = random.nextInt(6); acts > 0; acts--) {
          act();
        }
        loop.tick();
        heard.add("frame");
      }
      loop.close();
      return heard;
    }

    void hear(String line) {
      heard.add(line);
      if (random.nextInt(4) > 0) {
        act();
      }
      if (random.nextInt(10) == 0) {
        throw new IllegalStateException(line);
      }
    }

    private void act() {
      if (swept.isEmpty()) {
        swept.add(PlainFramesTest_SweptObserver.of(loop, new Swept(this, made++)));
      }
      PlainFramesTest_SweptObserver one = swept.get(random.nextInt(swept.size()));
      int value = random.nextInt(3);
      switch (random.nextInt(23)) {
        case 0, 1 -> swept.add(PlainFramesTest_SweptObserver.of(loop, new Swept(this, made++)));
        case 2 -> {
          if (!allSwept) {
            unswept.add(PlainFramesTest_UnsweptObserver.of(loop, new Unswept(this, made++)));
          }
        }
        case 3 -> {
          swept.remove(one);
          one.close();
        }
        case 4 -> {
          // So many that the loop renumbers those that stay.
          for (int i = 0; i < 70; i++) {
            PlainFramesTest_SweptObserver.of(loop, new Swept(this, made++)).close();
          }
        }
        case 5 -> one.restore(swept.get(0).snapshot());
        case 6, 7, 8 -> one.model().items.add(value);
        case 9, 10, 11 -> one.setText("text " + value);
        case 12, 13, 14 -> {
          if (!unswept.isEmpty()) {
            unswept.get(random.nextInt(unswept.size())).setCount(value);
          }
        }
        case 15 -> one.model().unheard = value;
        // Passes that change this object are no longer plain, so that a frame has both kinds.
        case 16 -> one.countValue().onChange((before, after) -> heard.add("listener " + after));
        default -> one.model().count = value;
      }
    }
  }

  static class Swept {
    final Story story;
    final int name;
    @State int count;
    @State int unheard;
    @State String text = "";
    @State final List<Integer> items = new ArrayList<>();

    Swept(Story story, int name) {
      this.story = story;
      this.name = name;
    }

    @OnUnmount
    void unmounted() {
      story.heard.add(name + " unmounted");
    }

    @OnChange("count")
    void counted(int before, int after) {
      story.hear(name + " count " + before + " " + after);
    }

    @OnChange("text")
    void typed(Changes changes) {
      story.hear(name + " " + changes + " " + changes.isRestore());
    }

    @OnChange("items")
    void listed(List<Integer> before, List<Integer> after) {
      story.hear(name + " items " + before + " " + after);
    }
  }

  @ObserverOptions(sweep = false)
  static class Unswept {
    final Story story;
    final int name;
    @State int count;

    Unswept(Story story, int name) {
      this.story = story;
      this.name = name;
    }

    @OnChange("count")
    void counted(int before, int after) {
      count = after == 1 ? 2 : count;
      story.hear(name + " count " + before + " " + after);
    }
  }

  @Property(tries = 100, seed = "20261225")
  void tracingChangesNothingThatHandlersOrOnErrorHear(@ForAll long seed, @ForAll boolean allSwept) {
    List<String> traced = new Story(seed, allSwept, FrameLoop.builder().trace(line -> {})).run();
    assertThat(traced).hasSizeGreaterThan(40);
    assertThat(new Story(seed, allSwept, FrameLoop.builder()).run()).isEqualTo(traced);
  }
}
