package dev.framewise.tests.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.framewise.SceneScope;
import dev.framewise.tests.frames.LoopFixture;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' code that opens, closes and hides things in the middle of a pass or of a mounting. */
class ReentryTest extends LoopFixture {
  private final Map<String, Runnable> cues = new HashMap<>();

  /** A screen whose log lines set off the cues, each once. */
  private Screen screen(String name, Screen... children) {
    return new Screen(
        name,
        line -> {
          log(line);
          Optional.ofNullable(cues.remove(line)).ifPresent(Runnable::run);
        },
        children);
  }

  @Test
  void aHandlerThatClosesItsOwnObserverHasItUnmountedInThatFrame() {
    var observer = ScreenObserver.of(loop, screen("a"));
    observer.nValue().onChange((before, after) -> log("listener"));
    skipFrame();
    cues.put("a 0 1", observer::close);
    observer.setN(1);
    assertThat(frame()).containsExactly("a 0 1", "will a", "disappear a", "unmount a");
  }

  @Test
  void ofInTheObjectsOwnMountHookMountsItOnce() {
    Screen a = screen("a");
    cues.put("mount a", () -> ScreenObserver.of(loop, a).close());
    ScreenObserver.of(loop, a);
    assertThat(frame()).containsExactly("mount a", "appear a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"will a", "disappear a", "unmount a"})
  void ofInAHookOfAnObjectThatIsGoingLeavesItMounted(String cue) {
    Screen a = screen("a");
    var observer = ScreenObserver.of(loop, a);
    skipFrame();
    cues.put(
        cue,
        () -> ScreenObserver.of(loop, a).nValue().onChange((before, after) -> log("listener")));
    observer.close();
    assertThat(frame()).endsWith("appear a");
    a.n = 1;
    assertThat(frame()).containsExactly("a 0 1", "listener");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mount a", "mount b", "appear a", "appear b", "b 0 1"})
  void closingTheSceneFromAnywhereUnmountsAllOfIt(String cue) {
    SceneScope scene = loop.newScene();
    cues.put(cue, scene::close);
    ScreenObserver.of(scene, screen("a", screen("b"))).model().children.get(0).n = 1;
    assertThat(frame())
        .containsOnlyOnce("mount a", "mount b")
        .endsWith("unmount a")
        .contains("unmount b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mount a", "mount b", "appear a", "appear b", "b 0 1"})
  void closingTheLoopFromAnywhereUnmountsWhatWasMounted(String cue) {
    Screen b = screen("b");
    cues.put(cue, loop::close);
    ScreenObserver.of(loop, screen("a", b));
    b.n = 1;
    List<String> trace = frame();
    assertThat(trace).endsWith("unmount a").doesNotHaveDuplicates();
    assertThat(trace.contains("unmount b")).isEqualTo(trace.contains("mount b"));
  }

  @Test
  void aClosedScopeRefusesToMount() {
    SceneScope scene = loop.newScene();
    scene.close();
    assertThatIllegalStateException()
        .isThrownBy(() -> ScreenObserver.of(scene, screen("a")))
        .withMessageContainingAll("Screen", "ended");
    assertThat(frame()).isEmpty();
  }

  @Test
  void aChildThatObservesItsParentIsHeldByTheObserverThatMountedBoth() {
    Screen child = screen("child");
    child.seen = screen("parent", child);
    var observer = ScreenObserver.of(loop, child);
    assertThat(frame())
        .containsExactly("mount child", "mount parent", "appear parent", "appear child");
    observer.close();
    assertThat(frame()).containsSubsequence("unmount child", "unmount parent");
  }

  @Test
  void aChildThatObservesItsParentGoesWithIt() {
    Screen child = screen("child");
    child.seen = screen("parent", child);
    var observer = ScreenObserver.of(loop, child.seen);
    skipFrame();
    observer.close();
    assertThat(frame()).containsSubsequence("unmount child", "unmount parent");
  }

  @Test
  void aChildThatItsParentsMountHookMakesAndOpensIsOwnedOnce() {
    Screen parent = screen("parent");
    Screen child = screen("child");
    cues.put(
        "mount parent",
        () -> {
          parent.children.add(child);
          ScreenObserver.of(parent.self, child);
        });
    ScreenObserver.of(loop, parent);
    skipFrame();
    parent.children.clear();
    assertThat(frame()).containsExactly("will child", "disappear child", "unmount child");
  }

  @Test
  void anObjectMountedInAnObserversScopeButHeldElsewhereOutlivesThatScope() {
    Screen guest = screen("guest");
    var host = ScreenObserver.of(loop, screen("host"));
    ScreenObserver.of(host, guest);
    ScreenObserver.of(loop, guest);
    host.hide();
    skipFrame();
    host.close();
    assertThat(frame()).containsExactlyInAnyOrder("unmount host", "appear guest");
  }

  @Test
  void objectsWhoseObserversAreOnlyInEachOthersScopesGoTogether() {
    Screen a = screen("a");
    Screen b = screen("b");
    var first = ScreenObserver.of(loop, a);
    ScreenObserver.of(a.self, b);
    ScreenObserver.of(b.self, a);
    skipFrame();
    first.close();
    assertThat(frame()).containsSubsequence("unmount b", "unmount a");
  }

  @Test
  void aMountHookMayTakeASiblingFromItsHalfMountedParent() {
    Screen sibling = screen("sibling");
    Screen taker = screen("taker");
    Screen parent = screen("parent", sibling, taker);
    cues.put("mount taker", () -> taker.children.add(parent.children.remove(0)));
    ScreenObserver.of(loop, parent);
    assertThat(frame())
        .containsOnlyOnce("mount sibling")
        .endsWith("appear taker", "appear sibling");
  }
}
