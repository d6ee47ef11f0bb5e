package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Published;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/**
 * Random steps on one bound control, after each of which exactly a person's edits have reached the
 * model. To try another binding, extend this and add it to {@link OnlyEditsTest}.
 */
abstract class Trial {
  /** The serial number tells rows apart, whatever their keys. */
  record Item(int serial, Integer key, String name) {}

  static class Shop {
    @Published final List<Item> items = new ArrayList<>();
    @Published final List<Integer> options = new ArrayList<>();
    @Published Integer value;
    final List<String> written = new ArrayList<>();

    void setValue(Integer value) {
      written.add("value " + value);
      this.value = value;
    }

    void rename(Item item, String name) {
      assertThat(items).as("the row as it is now").contains(item);
      written.add("row " + item.serial + " " + name);
      items.set(items.indexOf(item), new Item(item.serial, item.key, name));
    }
  }

  final ManualLoop loop = FrameLoop.manual();
  final Shop shop = new Shop();
  final Trial_ShopObserver observer = Trial_ShopObserver.of(loop, shop);
  final List<String> expected = new ArrayList<>();
  Random random;

  private final Map<String, Runnable> steps = new LinkedHashMap<>();
  private Pane window;

  /** Makes the control, binds it, and declares the steps. */
  abstract Node open();

  /** Checks what the control shows after a frame. */
  abstract void checkShown();

  final void step(String name, Runnable step) {
    steps.put(name, step);
  }

  /** A person, or the program's own call, is about to change the control's value. */
  final void expectValue(Integer shown, Integer next) {
    if (!Objects.equals(shown, next) && !Objects.equals(shop.value, next)) {
      expected.add("value " + next);
    }
  }

  final <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Runs the frames that are due, and what JavaFX does in a pulse. */
  final void frame() {
    loop.tick();
    loop.tick();
    window.applyCss();
    window.layout();
  }

  final void run(Pane window, long seed, int length) {
    this.window = window;
    random = new Random(seed);
    List<String> taken = new ArrayList<>();
    try (loop) {
      window.getChildren().setAll(open());
      for (int i = 0; i < length; i++) {
        String name = oneOf(List.copyOf(steps.keySet()));
        taken.add(name);
        steps.get(name).run();
        if (random.nextInt(3) == 0) {
          taken.add("frame");
          frame();
          checkShown();
        }
        assertThat(shop.written).isEqualTo(expected);
      }
      assertThat(expected).as("the edits that were tried").isNotEmpty();
    } catch (AssertionError | RuntimeException failure) {
      List<String> last = taken.subList(Math.max(0, taken.size() - 15), taken.size());
      throw new AssertionError("Seed " + seed + ", after " + last + ": " + failure, failure);
    }
  }
}
