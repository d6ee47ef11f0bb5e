package dev.framewise.tests.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Binding;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.OnUnmount;
import dev.framewise.SceneScope;
import dev.framewise.Scope;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class UnmountingTest extends LoopFixture {
  final Screen child = new Screen("child", this::log);
  final Screen screen = new Screen("screen", this::log);
  final ScreenObserver observer = ScreenObserver.of(loop, screen);

  @Test
  void theNextPassAfterClosingRunsBothDisappearHooksAndThenUnmounts() {
    skipFrame();
    observer.close();
    observer.close();
    assertThat(logged()).isEmpty();
    assertThat(frame()).containsExactly("will screen", "disappear screen", "unmount screen");
  }

  @Test
  void anObjectThatNeverAppearedOnlyUnmounts() {
    observer.close();
    assertThat(frame()).containsExactly("mount screen", "unmount screen");
  }

  @Test
  void aHiddenOneOnlyUnmounts() {
    skipFrame();
    observer.hide();
    skipFrame();
    observer.close();
    assertThat(frame()).containsExactly("unmount screen");
  }

  @Test
  void childrenGoFirst() {
    screen.children.addAll(List.of(child, new Screen("sibling", this::log)));
    child.children.add(new Screen("leaf", this::log));
    skipFrame();
    observer.close();
    assertThat(frame())
        .hasSize(12)
        .filteredOn(line -> line.startsWith("unmount"))
        .containsExactly("unmount leaf", "unmount child", "unmount sibling", "unmount screen");
  }

  @Test
  void anObjectStaysWhileAnyObserverOrHolderHoldsIt() {
    ScreenObserver second = ScreenObserver.of(loop, screen);
    skipFrame();
    observer.close();
    assertThat(frame()).isEmpty();
    Screen holder = new Screen("holder", line -> {});
    holder.seen = screen;
    ScreenObserver.of(loop, holder);
    second.close();
    assertThat(frame()).isEmpty();
    holder.seen = null;
    assertThat(frame()).endsWith("unmount screen");
  }

  @Test
  void closingAndOpeningBetweenFramesKeepsTheMountAndItsChange() {
    skipFrame();
    screen.n = 1;
    observer.close();
    ScreenObserver.of(loop, screen);
    assertThat(frame()).containsExactly("screen 0 1");
  }

  @Test
  void closingTheObserverOfAHookUnmountsNothing() {
    skipFrame();
    screen.self.close();
    screen.n = 1;
    assertThat(frame()).containsExactly("screen 0 1");
  }

  @Test
  void anObserverOfAChildHoldsNothingAndEndsWithTheMount() {
    screen.children.add(child);
    skipFrame();
    ScreenObserver ofChild = ScreenObserver.of(loop, child);
    ofChild.nValue().onChange((before, after) -> log("listener"));
    ofChild.own(() -> log("closed"));
    screen.children.clear();
    assertThat(frame()).contains("unmount child", "closed");

    screen.children.add(child);
    skipFrame();
    child.n = 1;
    assertThat(frame()).containsExactly("child 0 1");
  }

  @Test
  void soDoesOneOfAChildThatNoFrameHasSeenInItsField() {
    screen.children.add(child);
    ScreenObserver.of(loop, child);
    skipFrame();
    screen.children.clear();
    assertThat(frame()).containsExactly("will child", "disappear child", "unmount child");
  }

  @Test
  void anObserverIsClosedWithItsScope() {
    SceneScope scene = loop.newScene();
    ScreenObserver.of(scene, child);
    skipFrame();
    scene.close();
    assertThat(frame()).containsExactly("will child", "disappear child", "unmount child");
  }

  @Test
  void anObserverThatAnotherClosedScopeOutlivesKeepsItsObject() {
    SceneScope scene = loop.newScene();
    ScreenObserver.of(scene, child);
    ScreenObserver.of(loop, child);
    skipFrame();
    scene.close();
    child.n = 1;
    assertThat(frame()).containsExactly("child 0 1");
  }

  class Last {
    @State int n;

    @OnChange("n")
    void changed() {
      log("changed");
    }

    @OnDisappear
    void disappear() {
      log("final", n);
    }
  }

  @Test
  void aChangeThatNoFrameHasSeenIsToldBeforeTheHooks() {
    var last = UnmountingTest_LastObserver.of(loop, new Last());
    skipFrame();
    last.setN(1);
    last.close();
    assertThat(frame()).containsExactly("changed", "final 1");
  }

  @Test
  void aClosedObserverStillWritesAndTheObjectCanBeMountedAgain() {
    observer.hide();
    observer.close();
    skipFrame();
    observer.setN(1);
    assertThat(screen.n).isEqualTo(1);
    assertThat(frame()).isEmpty();

    ScreenObserver.of(loop, screen);
    assertThat(frame()).containsExactly("mount screen", "appear screen");
    observer.setN(2);
    assertThat(frame()).containsExactly("screen 1 2");
  }

  @ObserverOptions(sweep = false)
  class Unswept extends Last {}

  @Test
  void aWriteThroughAnObserverOfAnEarlierMountReachesThePresentOne() {
    Last model = new Unswept();
    var old = UnmountingTest_LastObserver.of(loop, model);
    Binding<Integer> binding = old.nBinding();
    old.close();
    skipFrame();
    UnmountingTest_LastObserver.of(loop, model);
    skipFrame();
    old.setN(1);
    assertThat(frame()).containsExactly("changed");
    binding.set(2);
    assertThat(frame()).containsExactly("changed");
  }

  @Test
  void whatAScopeOwnsIsClosedWithItEvenIfOneFails() {
    skipFrame();
    observer.own(() -> log("first"));
    observer.own(
        () -> {
          throw new IOException("second");
        });
    observer.own(() -> log("third"));
    observer.close();
    observer.own(() -> log("late"));
    assertThat(frame()).containsOnlyOnce("first", "third", "late");
    assertThat(failure().cause()).hasMessage("second");
  }

  class Reviving extends Screen {
    Reviving() {
      super("reviving", line -> log(line));
    }

    @OnUnmount
    void handOver() {
      screen.children.add(children.remove(0));
    }
  }

  @Test
  void aChildThatAnUnmountHookHandsOnEndsUpMounted() {
    Reviving reviving = new Reviving();
    reviving.children.add(child);
    screen.children.add(reviving);
    skipFrame();
    screen.children.clear();
    assertThat(frame())
        .containsSubsequence("unmount child", "unmount reviving", "mount child", "appear child");
  }

  static class Leaving {
    Consumer<Scope> onUnmount = self -> {};

    @OnUnmount
    void unmount(Scope self) {
      onUnmount.accept(self);
    }
  }

  @Test
  void whatAnUnmountHookMountsInItsOwnScopeGoesToo() {
    skipFrame();
    Leaving leaving = new Leaving();
    leaving.onUnmount = self -> ScreenObserver.of(self, new Screen("late", line -> log(line)));
    UnmountingTest_LeavingObserver.of(loop, leaving).close();

    assertThat(frame()).containsExactly("mount late", "unmount late");
    assertThat(loop.dump()).contains("mounted: 1,");
  }

  @Test
  void aModelThatANewHolderTakesWhileItIsGoingIsMountedAgain() {
    skipFrame();
    Screen going = new Screen("going", line -> log(line));
    Screen holder = new Screen("holder", line -> {});
    holder.seen = going;
    Leaving leaving = new Leaving();
    leaving.onUnmount = self -> ScreenObserver.of(loop, holder);
    UnmountingTest_LeavingObserver.of(loop, leaving).close();
    ScreenObserver.of(loop, going).close();

    assertThat(frame())
        .containsExactly("mount going", "unmount going", "mount going", "appear going");
    going.n = 1;
    assertThat(frame()).containsExactly("going 0 1");
  }

  @Test
  void aClosedLoopClosesWhatItIsGivenAtOnce() {
    skipFrame();
    loop.close();
    loop.own(() -> log("closed"));
    assertThat(logged()).endsWith("unmount screen", "closed");
  }

  @Test
  void closingAnObserverInAnotherObjectsScopeUnmountsOnlyItsOwnObject() {
    ScreenObserver outer = ScreenObserver.of(loop, new Screen("outer", line -> log(line)));
    ScreenObserver inner = ScreenObserver.of(outer, new Screen("inner", line -> log(line)));
    skipFrame();
    inner.close();

    assertThat(frame()).containsExactly("will inner", "disappear inner", "unmount inner");
  }

  @Test
  void aClosedObserverCannotHideWhatAnotherStillHolds() {
    Screen shared = new Screen("shared", line -> log(line));
    ScreenObserver.of(loop, shared);
    ScreenObserver closed = ScreenObserver.of(loop, shared);
    skipFrame();
    closed.close();
    closed.hide();

    assertThat(frame()).isEmpty();
  }

  @Test
  void aQueuedOfInAScopeThatHasEndedMeanwhileIsReported() {
    SceneScope scene = loop.newScene();
    Screen late = new Screen("late", line -> log(line));
    skipFrame();
    offThread(() -> ScreenObserver.of(scene, late));
    scene.close();

    assertThat(frame()).isEmpty();
    assertThat(failure().cause()).hasMessageContaining("scope that has ended");
  }
}
