package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.OnUnmount;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.tests.frames.LoopFixture;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChildTest extends LoopFixture {
  class Part {
    final String name;
    @Published int n;
    @Child Part first;
    @Child final List<Part> rest;
    @Observed Part seen;

    Part(String name, Part... rest) {
      this.name = name;
      this.rest = new ArrayList<>(List.of(rest));
    }

    @Render
    void render() {
      log("render", name);
    }

    @OnChange("n")
    void changed() {
      log("notify", name);
    }

    @OnUnmount
    void unmount() {
      log("unmount", name);
    }
  }

  private ChildTest_PartObserver mount(Part part) {
    return ChildTest_PartObserver.of(loop, part);
  }

  private static void write(Part... parts) {
    for (Part part : parts) {
      part.n++;
    }
  }

  final Part a = new Part("a");
  final Part b = new Part("b");
  final Part c = new Part("c");
  final Part root = new Part("root");

  @Test
  void aTreeRendersParentsFirstAndThenNotifiesChildrenFirstInFieldAndListOrder() {
    Part leaf = new Part("leaf");
    root.rest.addAll(List.of(b, c));
    mount(root);
    skipFrame();
    root.first = a;
    b.first = leaf;
    skipFrame();
    write(root, a, b, c, leaf);
    assertThat(frame())
        .containsExactly(
            "render root",
            "render a",
            "render b",
            "render leaf",
            "render c",
            "notify a",
            "notify leaf",
            "notify b",
            "notify c",
            "notify root");
  }

  @Test
  void siblingsFollowTheOrderThatTheirListHasNow() {
    root.rest.addAll(List.of(a, b));
    mount(root);
    skipFrame();
    Collections.reverse(root.rest);
    write(a, b);
    assertThat(frame())
        .containsExactly("render root", "render b", "render a", "notify b", "notify a");
  }

  @Test
  void treesGoInTheOrderOfMountingWithAnObservedModelJustBeforeItsFirstHolders() {
    Part shared = new Part("shared");
    root.first = b;
    List.of(a, root, c).forEach(this::mount);
    skipFrame();
    b.seen = shared;
    skipFrame();
    c.seen = shared;
    skipFrame();
    write(a, root, b, c, shared);
    assertThat(frame())
        .containsExactly(
            "render a",
            "render shared",
            "render root",
            "render b",
            "render c",
            "notify a",
            "notify shared",
            "notify b",
            "notify root",
            "notify c");
  }

  @Test
  void anOrderSurvivesTheUnmountingOfEarlierTrees() {
    var early = mount(a);
    mount(b);
    early.close();
    skipFrame();
    mount(c);
    write(b, c);
    assertThat(frame()).containsExactly("render b", "render c", "notify b", "notify c");
  }

  @Test
  void whatAChildPublishesChangesItsParent() {
    root.first = a;
    mount(root);
    skipFrame();

    write(a);

    assertThat(frame()).containsExactly("render root", "render a", "notify a");
  }

  @Test
  void aParentsOwnChangeDoesNotRenderItsChild() {
    root.first = a;
    mount(root);
    skipFrame();
    write(root);
    assertThat(frame()).containsExactly("render root", "notify root");
  }

  class Reader {
    @Child final Part part = a;

    @Render
    void whole() {
      log("whole");
    }

    @Render("part.n")
    void named() {
      log("named");
    }

    @OnChange
    void any() {
      log("any");
    }

    @OnChange("part.n")
    void changed(int after) {
      log("parent", after);
    }
  }

  @ObserverOptions(sweep = false)
  class UnsweptReader extends Reader {}

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aChildsChangeRunsTheMethodsThatNameItAndThoseThatNameNothing(boolean sweep) {
    ChildTest_ReaderObserver.of(loop, sweep ? new Reader() : new UnsweptReader());
    skipFrame();
    write(a);
    assertThat(frame())
        .containsExactly("whole", "named", "render a", "notify a", "any", "parent 1");
  }

  @Test
  void aMoveBetweenFieldsOrParentsKeepsTheMount() {
    root.rest.addAll(List.of(a, b));
    b.first = c;
    mount(root);
    skipFrame();
    b.first = null;
    b.rest.add(c);
    assertThat(frame()).containsExactly("render root", "render b");
    b.rest.clear();
    a.first = c;
    write(c);
    assertThat(frame())
        .containsExactly("render root", "render a", "render c", "render b", "notify c");
  }

  @Test
  void soDoesAMoveFromAParentThatGoesToOneThatComes() {
    root.first = a;
    a.first = c;
    mount(root);
    skipFrame();
    a.first = null;
    b.first = c;
    root.first = b;
    assertThat(frame()).containsExactly("unmount a", "render root", "render b");
  }

  @Test
  void aChildInTwoPlacesIsAnErrorThatNamesTheFieldAndTheRestGoesOn() {
    root.rest.addAll(List.of(a, b));
    a.first = c;
    mount(root);
    skipFrame();
    b.rest.add(c);
    write(c);
    assertThat(frame())
        .containsExactly("render root", "render a", "render c", "render b", "notify c");
    assertThat(failure().cause())
        .hasMessageContainingAll("Part.rest", "already a child in Part.first");
  }

  @Test
  void onceItHasLeftOneOfThemItBelongsToTheOther() {
    root.rest.addAll(List.of(a, b));
    a.first = c;
    mount(root);
    b.first = c;
    skipFrame();
    failure();
    a.first = null;
    assertThat(frame()).containsExactly("render root", "render a");
    b.first = null;
    assertThat(frame()).containsExactly("unmount c", "render root", "render b");
  }

  @Test
  void soIsAChildTwiceInOneList() {
    mount(root);
    root.rest.addAll(List.of(a, a));
    assertThat(frame()).containsExactly("render root", "render a");
    assertThat(failure().cause()).hasMessageContainingAll("Part", "rest");
    root.rest.remove(1);
    assertThat(frame()).containsExactly("render root");
  }

  @Test
  void soIsAChildThatOwnsItsAncestor() {
    root.first = a;
    var observer = mount(root);
    skipFrame();
    a.first = root;
    skipFrame();
    assertThat(failure().cause()).hasMessageContainingAll("Part.first", "its own ancestor");
    observer.close();
    assertThat(frame()).containsExactly("unmount a", "unmount root");
  }

  private Part tower(int depth) {
    return Stream.iterate(new Part("floor"), below -> new Part("floor", below))
        .skip(depth - 1L)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aTreeMayBeAThousandDeep() {
    mount(tower(1_000));
    assertThat(frame()).hasSize(1_000);
  }

  @Test
  void aDeeperOneIsAnErrorThatNamesTheFieldAndTheRestGoesOn() {
    mount(tower(1_500));
    mount(a);
    assertThat(frame()).hasSize(1_001).endsWith("render a");
    assertThat(failure().cause()).hasMessageContainingAll("Part", "rest");
  }

  @Test
  void soIsOneThatAMoveMakesTooDeep() {
    Part host = tower(600);
    root.rest.addAll(List.of(host, tower(600)));
    mount(root);
    skipFrame();
    Part lowest = host;
    while (!lowest.rest.isEmpty()) {
      lowest = lowest.rest.get(0);
    }
    lowest.first = root.rest.remove(1);
    skipFrame();
    assertThat(failures())
        .first()
        .extracting(failure -> failure.cause().getMessage())
        .asString()
        .contains("Part.first", "1,000");
  }
}
