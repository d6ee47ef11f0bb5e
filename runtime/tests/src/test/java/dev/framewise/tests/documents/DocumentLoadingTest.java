package dev.framewise.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class DocumentLoadingTest {
  static class Tab {
    @State String name = "tab";
    @State String slug = "";
    @Published String text = "";

    @OnChange(value = "name", initial = true)
    void renamed() {
      slug = "/" + name;
    }

    @Task(into = "text")
    String load() {
      return "loaded";
    }
  }

  static class Window {
    @State int wanted = 1;
    @State int length;
    @Child final List<Tab> tabs = new ArrayList<>(List.of(new Tab()));

    @OnChange(value = "wanted", initial = true)
    void open() {
      while (tabs.size() < wanted) {
        tabs.add(new Tab());
      }
    }

    @OnChange
    void measure() {
      length = tabs.stream().mapToInt(tab -> tab.text.length()).sum();
    }
  }

  private final Queue<Runnable> runs = new ArrayDeque<>();
  private final ManualLoop loop = FrameLoop.builder().taskExecutor(runs::add).manual();
  private final Window window = new Window();
  private final Tab tab = window.tabs.get(0);

  private History mount() {
    History history = DocumentLoadingTest_WindowObserver.of(loop, window).history();
    loop.tick();
    return history;
  }

  private void deliver() {
    while (!runs.isEmpty()) {
      runs.remove().run();
    }
    loop.tick();
  }

  @Test
  void partsThatLoadThemselvesLeaveTheDocumentUnedited() {
    window.wanted = 3;
    History history = DocumentLoadingTest_WindowObserver.of(loop, window).history();
    List<Boolean> heard = new ArrayList<>();
    history.modified().onChange((was, is) -> heard.add(is));
    history.canUndo().onChange((was, is) -> heard.add(is));
    loop.tick();
    deliver();
    assertThat(heard).isEmpty();

    window.tabs.clear();
    loop.tick();
    history.undo();
    assertThat(window.tabs)
        .hasSize(3)
        .allMatch(each -> (each.slug + each.text).equals("/tabloaded"));
    assertThat(window.length).isEqualTo(18);
    assertThat(history.modified().get()).isFalse();
  }

  @Test
  void aPartsResultTakesItsPlaceInEveryStepAndEndsNoRedo() {
    History history = mount();
    tab.name = "renamed";
    loop.tick();
    history.undo();
    loop.tick();
    deliver();

    history.redo();
    assertThat(tab.name + " " + tab.text).isEqualTo("renamed loaded");
  }

  @Test
  void aPartsResultThatOverwritesAnEditIsAStep() {
    History history = mount();
    tab.text = "typed";
    deliver();

    assertThat(tab.text).isEqualTo("loaded");
    history.undo();
    assertThat(tab.text).isEqualTo("typed");
  }

  @Test
  void aPartThatIsAddedAndThenLoadsIsOneStep() {
    History history = mount();
    deliver();
    window.tabs.add(new Tab());
    loop.tick();
    deliver();

    history.undo();
    assertThat(window.tabs).containsExactly(tab);
    assertThat(history.canUndo().get()).isFalse();
  }

  @Test
  void partsThatArePutInJustBeforeClearingStartUnedited() {
    History history = mount();
    window.tabs.set(0, new Tab());
    history.clear();
    loop.tick();

    assertThat(window.tabs.get(0).slug).isEqualTo("/tab");
    assertThat(history.modified().get() || history.canUndo().get()).isFalse();
  }
}
