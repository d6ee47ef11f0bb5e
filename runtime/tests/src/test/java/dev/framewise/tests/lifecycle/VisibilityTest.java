package dev.framewise.tests.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnReceive;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.Subject;
import dev.framewise.Task;
import dev.framewise.tests.frames.LoopFixture;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class VisibilityTest extends LoopFixture {
  final Screen a = new Screen("a", this::log);
  final Screen b = new Screen("b", this::log);

  @Test
  void hidingAndShowingReachDescendantsAndParentsAppearFirst() {
    a.children.add(b);
    var observer = ScreenObserver.of(loop, a);
    skipFrame();
    observer.hide();
    assertThat(frame())
        .hasSize(4)
        .containsSubsequence("will a", "disappear a")
        .containsSubsequence("will b", "disappear b");
    observer.show();
    assertThat(frame()).containsExactly("appear a", "appear b");
  }

  @Test
  void aHiddenChildStaysHiddenWhenItsParentIsShown() {
    a.children.add(b);
    var observer = ScreenObserver.of(loop, a);
    observer.hide();
    b.self.hide();
    assertThat(frame()).containsExactly("mount a", "mount b");
    observer.show();
    assertThat(frame()).containsExactly("appear a");
  }

  @Test
  void hidingAndShowingBetweenTwoFramesIsNothing() {
    var observer = ScreenObserver.of(loop, a);
    skipFrame();
    observer.hide();
    observer.hide();
    observer.show();
    assertThat(frame()).isEmpty();
  }

  @Test
  void anObservedModelIsNotHiddenWithItsHolder() {
    a.seen = b;
    var observer = ScreenObserver.of(loop, a);
    skipFrame();
    observer.hide();
    assertThat(frame()).containsExactly("will a", "disappear a");
  }

  class Drawer {
    @Child(visible = "open")
    Screen content = a;

    boolean open;
  }

  @Test
  void aBooleanPathShowsAChildThoughItIsNotWatched() {
    Drawer drawer = new Drawer();
    VisibilityTest_DrawerObserver.of(loop, drawer);
    assertThat(frame()).containsExactly("mount a");
    drawer.open = true;
    assertThat(frame()).containsExactly("appear a");
    drawer.open = false;
    assertThat(frame()).containsExactly("will a", "disappear a");
  }

  @Test
  void aReplacementAppearsBetweenTheOldPartsTwoHooks() {
    Drawer drawer = new Drawer();
    drawer.open = true;
    VisibilityTest_DrawerObserver.of(loop, drawer);
    skipFrame();
    drawer.content = b;
    assertThat(frame())
        .containsSubsequence("mount b", "appear b")
        .containsSubsequence("will a", "appear b", "disappear a", "unmount a")
        .hasSize(5);
  }

  @ObserverOptions(sweep = false)
  class Tabs {
    @Child(visible = "current")
    final List<Screen> tabs = List.of(a, b);

    @State int index;

    @Computed
    Screen current() {
      return index < 0 ? null : tabs.get(index);
    }
  }

  @Test
  void aComputedPathMayNameTheOneChildThatShowsOrNone() {
    var tabs = VisibilityTest_TabsObserver.of(loop, new Tabs());
    assertThat(frame()).containsExactly("mount a", "mount b", "appear a");
    tabs.setIndex(1);
    assertThat(frame()).containsExactly("will a", "appear b", "disappear a");
    tabs.setIndex(-1);
    assertThat(frame()).containsExactly("will b", "disappear b");
  }

  class Busy extends Screen {
    final Subject<String> inbox = new Subject<>();
    @State int result;

    Busy() {
      super("busy", line -> log(line));
    }

    @Render("n")
    void render() {
      log("render", n);
    }

    @OnReceive("inbox")
    void receive(String message) {
      log(message);
    }

    @Task(id = "n", into = "result")
    int work(int input) {
      return input * 10;
    }
  }

  @Test
  void deepInAHiddenTreeAnObjectRendersHearsReceivesAndRunsItsTasks() {
    Busy busy = new Busy();
    a.children.add(b);
    b.children.add(busy);
    ScreenObserver.of(loop, a).hide();
    assertThat(frame()).containsExactly("mount a", "mount b", "mount busy", "render 0");
    busy.n = 1;
    busy.inbox.send("hello");
    loop.settle(Duration.ofMinutes(1));
    assertThat(logged()).containsExactly("hello", "render 1", "busy 0 1");
    assertThat(busy.result).isEqualTo(10);
  }
}
