package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Changes;
import dev.framewise.Computed;
import dev.framewise.LiveValue;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.OnUnmount;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ObservedTest extends LoopFixture {
  class Item {
    final String name;
    @Published int price;
    @State int own;
    @Observed Item part;

    Item(String name) {
      this.name = name;
    }

    @OnMount
    void mount() {
      log("mount", name);
    }

    @OnUnmount
    void unmount() {
      log("unmount", name);
    }

    // Equal items are still different models.
    @Override
    public boolean equals(Object other) {
      return other instanceof Item;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  class Holder {
    @Observed Item one;
    @Observed final List<Item> list = new ArrayList<>();
    @Observed final Map<String, Item> map = new HashMap<>();

    @Render
    void render() {
      log("render");
    }
  }

  final Item a = new Item("a");
  final Item b = new Item("b");
  final Holder holder = new Holder();
  final ObservedTest_HolderObserver observer = ObservedTest_HolderObserver.of(loop, holder);

  @BeforeEach
  void start() {
    skipFrame();
  }

  @Test
  void aHolderChangesWithItsFieldWhichComparesByIdentity() {
    holder.one = a;
    assertThat(frame()).containsExactly("mount a", "render");
    holder.one = b;
    assertThat(frame())
        .containsExactlyInAnyOrder("mount b", "unmount a", "render")
        .endsWith("render");
    a.price++;
    assertThat(frame()).isEmpty();
  }

  @Test
  void itChangesWithWhatIsPublishedAtAnyDepthButNotWithOwnState() {
    holder.one = a;
    a.part = b;
    skipFrame();
    a.own++;
    b.own++;
    assertThat(frame()).isEmpty();
    b.price++;
    assertThat(frame()).containsExactly("render");
    a.part = null;
    assertThat(frame()).containsExactly("unmount b", "render");
  }

  @Test
  void collectionsAndMapsHoldTheirModels() {
    holder.list.add(a);
    holder.map.put("key", b);
    assertThat(frame()).containsExactly("mount a", "mount b", "render");
    for (Item item : List.of(a, b)) {
      item.price++;
      assertThat(frame()).containsExactly("render");
    }
    holder.list.set(0, b);
    assertThat(frame()).containsExactly("unmount a", "render");
    holder.map.put("other", holder.map.remove("key"));
    assertThat(frame()).containsExactly("render");
  }

  @Test
  void aModelHeldSeveralTimesIsToldOfOnceAndStaysUntilTheLastHoldEnds() {
    holder.one = a;
    holder.list.addAll(Arrays.asList(a, null, a));
    assertThat(frame()).containsExactly("mount a", "render");
    holder.one = null;
    holder.list.remove(0);
    assertThat(frame()).containsExactly("render");
    a.price++;
    assertThat(frame()).containsExactly("render");
    holder.list.clear();
    assertThat(frame()).containsExactly("unmount a", "render");
  }

  @Test
  void aCycleSettlesAndGoesWhenNothingOutsideHoldsIt() {
    holder.one = a;
    a.part = b;
    b.part = a;
    skipFrame();
    b.price++;
    assertThat(frame()).containsExactly("render");
    observer.close();
    assertThat(frame()).containsExactlyInAnyOrder("unmount a", "unmount b");
  }

  @Test
  void aModelThatHoldsItselfGoesToo() {
    holder.one = a;
    a.part = a;
    skipFrame();
    holder.one = null;
    assertThat(frame()).containsExactly("unmount a", "render");
  }

  class Paths {
    @Observed Item item = a;

    @Render("item")
    void render() {
      log("render");
    }

    @Computed("item")
    int price() {
      return item.price;
    }

    @OnChange("item")
    void replaced(Item before, Item after) {
      log("replaced", before.name, after.name);
    }

    @OnChange("item.own")
    void own(int after) {
      log("own", after);
    }

    @OnChange("price")
    void priced(int after) {
      log("price", after);
    }

    @OnChange
    void any(Changes changes) {
      log("any");
    }
  }

  @Test
  void aPathToAModelFollowsItsContentsInRendersAndComputedValuesButOnlyItsIdentityInHandlers() {
    Paths paths = new Paths();
    ObservedTest_PathsObserver.of(loop, paths);
    skipFrame();
    a.price = 3;
    assertThat(frame()).containsExactly("render", "price 3", "any");
    paths.item = b;
    assertThat(frame()).endsWith("render", "replaced a b", "price 0", "any");
  }

  @Test
  void aSweptHolderMayNameWhatAModelDoesNotPublish() {
    ObservedTest_PathsObserver.of(loop, new Paths());
    skipFrame();
    a.own = 1;
    assertThat(frame()).containsExactly("own 1", "any");
  }

  class Outer {
    @Observed final Holder inner = holder;

    @Render("inner.list")
    void list() {
      log("list");
    }

    @Render("inner.map")
    void map() {
      log("map");
    }

    @OnChange("inner.list")
    void elements() {
      log("elements");
    }
  }

  @Test
  void aPathToAnotherModelsCollectionFollowsWhatItsModelsPublish() {
    Item c = new Item("c");
    holder.list.addAll(List.of(a, b));
    holder.map.put("c", c);
    ObservedTest_OuterObserver.of(loop, new Outer());
    skipFrame();

    b.price++;
    assertThat(frame()).containsExactly("render", "list");
    c.price++;
    assertThat(frame()).containsExactly("render", "map");
    a.own++;
    assertThat(frame()).isEmpty();
  }

  @Test
  void hundredsOfObservedModelsComeBeforeTheirHolderInTheOrderOfTheList() {
    IntStream.range(0, 300).forEach(i -> holder.list.add(new Item(String.valueOf(i))));
    skipFrame();
    observer.close();

    assertThat(frame())
        .isEqualTo(holder.list.stream().map(item -> "unmount " + item.name).toList());
  }

  @ObserverOptions(sweep = false)
  class Label {
    @Observed LiveValue<Integer> price;

    @OnChange("price")
    void changed(int after) {
      log("price", after);
    }
  }

  @Test
  void anObservedLiveValueIsStillFollowedWhenItsModelHasBeenMountedAgain() {
    var first = ObservedTest_ItemObserver.of(loop, a);
    Label label = new Label();
    label.price = first.priceValue();
    ObservedTest_LabelObserver.of(loop, label);
    skipFrame();
    first.close();
    assertThat(frame()).containsExactly("unmount a");

    ObservedTest_ItemObserver.of(loop, a).setPrice(5);
    assertThat(frame()).containsExactly("mount a", "price 5");
  }
}
