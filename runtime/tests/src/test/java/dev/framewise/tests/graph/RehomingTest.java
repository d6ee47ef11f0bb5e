package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Environment;
import dev.framewise.Observed;
import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.OnUnmount;
import dev.framewise.Provide;
import dev.framewise.SceneScope;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Objects that change their parent, or get one before a pass has seen it. */
class RehomingTest extends LoopFixture {
  class Part {
    final String name;
    @State int n;
    @Provide String label;

    @Environment(optional = true)
    String above = "nothing";

    @Child(visible = "open")
    List<Part> parts = new ArrayList<>();

    @Observed Part seen;
    boolean open = true;

    Part(String name, Part... parts) {
      this.name = name;
      this.label = name;
      this.parts.addAll(List.of(parts));
    }

    @OnMount
    void mounted() {
      log("mount", name, "under", above);
    }

    @OnAppear
    void appeared() {
      log("appear", name);
    }

    @OnChange("n")
    void changed() {
      log("notify", name);
    }

    @OnChange("above")
    void moved(String parent) {
      log(name, "now under", parent);
    }

    @OnUnmount
    void unmounted() {
      log("unmount", name, "under", above);
    }
  }

  final Part a = new Part("a");
  final Part b = new Part("b");
  final Part c = new Part("c");
  final Part root = new Part("root");

  private RehomingTest_PartObserver mount(Part part) {
    var observer = RehomingTest_PartObserver.of(loop, part);
    skipFrame();
    return observer;
  }

  private List<String> notified(Part... parts) {
    for (Part part : parts) {
      part.n++;
    }
    return frame();
  }

  @Test
  void ofMountsAChildThatNoPassHasSeenAtOnceUnderItsParent() {
    root.parts.addAll(List.of(a, b));
    mount(root);
    Part last = new Part("last");
    b.parts.addAll(List.of(new Part("w"), new Part("x"), new Part("y"), last));
    a.parts.add(c);
    RehomingTest_PartObserver.of(loop, last);
    RehomingTest_PartObserver.of(loop, c);
    assertThat(logged()).containsExactly("mount last under b", "mount c under a");
    assertThat(frame())
        .containsExactly(
            "mount w under b",
            "mount x under b",
            "mount y under b",
            "appear c",
            "appear w",
            "appear x",
            "appear y",
            "appear last");
  }

  @Test
  void ofAChildThatHasJustMovedKeepsItsMountAndHoldsNothing() {
    root.parts.addAll(List.of(a, b));
    a.parts.add(c);
    mount(root);
    b.parts.add(a.parts.remove(0));
    RehomingTest_PartObserver.of(loop, c);
    assertThat(frame()).containsExactly("c now under b");
    b.parts.clear();
    assertThat(frame()).containsExactly("unmount c under b");
  }

  @Test
  void ofAChildThatHasJustBeenRemovedHoldsIt() {
    root.parts.addAll(List.of(a, b));
    mount(root);
    root.parts.remove(a);
    RehomingTest_PartObserver.of(loop, a);
    assertThat(frame()).containsExactly("a now under nothing");
  }

  @Test
  void ofAChildThatHasOnlyShiftedInItsListHoldsNothing() {
    root.parts.addAll(List.of(a, b));
    mount(root);
    root.parts.remove(a);
    RehomingTest_PartObserver.of(loop, b);
    assertThat(frame()).containsExactly("unmount a under root");
    root.parts.clear();
    assertThat(frame()).containsExactly("unmount b under root");
  }

  @Test
  void aParentAndItsChildMayChangePlaces() {
    root.parts.add(a);
    a.parts.add(b);
    mount(root);
    a.parts.clear();
    root.parts.set(0, c);
    c.parts.add(b);
    b.parts.add(a);
    assertThat(frame())
        .containsExactly("mount c under root", "appear c", "a now under b", "b now under c");
  }

  @Test
  void soTheyMayWhenTheOldChildsFieldIsFollowedFirst() {
    mount(b);
    root.parts.add(a);
    a.parts.add(b);
    mount(root);
    a.parts.clear();
    root.parts.set(0, b);
    b.parts.add(a);
    assertThat(frame()).containsExactly("a now under b", "b now under root");
  }

  @Test
  void aCoveredChildThatLeavesItsFieldButIsStillHeldAppears() {
    root.open = false;
    root.parts.add(a);
    root.seen = a;
    mount(root);
    root.parts.clear();
    assertThat(frame()).containsExactly("appear a", "a now under nothing");
  }

  @Test
  void aSubtreeThatIsLeavingKeepsItsEnvironmentToTheEnd() {
    root.parts.add(a);
    mount(root);
    root.label = "renamed";
    root.parts.clear();
    assertThat(frame()).containsExactly("unmount a under root");
  }

  @Test
  void whatAnObserverMountsComesAfterTheFieldsInTheOrderOfMounting() {
    var observer = mount(root);
    RehomingTest_PartObserver.of(observer, b);
    RehomingTest_PartObserver.of(observer, c);
    root.parts.add(a);
    skipFrame();
    assertThat(notified(root, c, b, a))
        .containsExactly("notify a", "notify b", "notify c", "notify root");
  }

  @Test
  void anObjectThatOutlivesItsSceneLosesWhatThatProvided() {
    SceneScope scene = loop.newScene();
    scene.provide(String.class, "scene");
    RehomingTest_PartObserver.of(scene, a);
    mount(a);
    scene.close();
    assertThat(frame()).containsExactly("a now under nothing");
  }

  @Test
  void aMountedModelThatGetsItsFirstHolderMovesBeforeItWithWhatItObserves() {
    mount(root);
    a.seen = b;
    b.seen = c;
    mount(a);
    assertThat(notified(root, a, b, c))
        .containsExactly("notify root", "notify c", "notify b", "notify a");
    root.seen = a;
    skipFrame();
    assertThat(notified(root, a, b, c))
        .containsExactly("notify c", "notify b", "notify a", "notify root");
  }

  @Test
  void aModelThatIsAlreadyBeforeItsFirstHolderStaysWhereItIs() {
    List.of(a, b, root).forEach(this::mount);
    root.seen = a;
    skipFrame();
    assertThat(notified(root, a, b)).containsExactly("notify a", "notify b", "notify root");
  }

  @Test
  void aListOfChildrenThatCannotBeReadIsReportedAndKeepsThem() {
    root.parts.add(a);
    mount(root);
    List<Part> sound = root.parts;
    root.parts =
        new AbstractList<>() {
          @Override
          public Part get(int index) {
            throw new IllegalStateException("broken");
          }

          @Override
          public int size() {
            return 1;
          }
        };
    RehomingTest_PartObserver.of(loop, a);
    assertThat(notified(a)).containsExactly("notify a");
    assertThat(failure().member()).isEqualTo("parts");
    root.parts = sound;
    sound.clear();
    assertThat(frame()).containsExactly("unmount a under root");
  }

  @Test
  void theDumpCountsTheObserversThatHoldAnObject() {
    mount(a);
    mount(a);
    assertThat(loop.dump()).contains("held by 2 observers");
  }

  @Test
  void closingTheLoopClosesWhatItOwnsAfterItsObjectsHaveGone() {
    mount(a);
    loop.own(() -> log("closed"));
    loop.close();
    assertThat(logged()).containsExactly("unmount a under nothing", "closed");
  }
}
