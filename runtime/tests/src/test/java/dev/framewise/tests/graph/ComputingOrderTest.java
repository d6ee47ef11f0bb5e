package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Changes;
import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.Environment;
import dev.framewise.LiveValue;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A computed value runs after those that it may read, so that no pass shows a mixed state. */
class ComputingOrderTest extends LoopFixture {
  class Part {
    final String name;
    @Published int own;
    @Child Part child;
    @Observed Part seen;

    Part(String name) {
      this.name = name;
    }

    @Computed
    int value() {
      log(name);
      return own;
    }
  }

  final Part parent = new Part("parent");
  final Part child = new Part("child");
  final Part other = new Part("other");

  private void mount(Part part) {
    ComputingOrderTest_PartObserver.of(loop, part);
    skipFrame();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aParentComputesAfterItsChildWhicheverWasMountedFirst(boolean childFirst) {
    if (childFirst) {
      mount(child);
    }
    parent.child = child;
    mount(parent);
    parent.own++;
    child.own++;
    assertThat(frame()).containsExactly("child", "parent");
  }

  @Test
  void soItDoesWhenAStrangerObservesIt() {
    parent.child = child;
    other.seen = parent;
    mount(other);
    parent.own++;
    child.own++;
    assertThat(frame()).containsExactly("child", "parent", "other");
  }

  @Test
  void aChildThatObservesItsParentComputesAfterItAndTheParentCatchesUp() {
    parent.child = child;
    child.seen = parent;
    mount(parent);
    parent.own++;
    child.own++;
    assertThat(frame()).containsExactly("parent", "child", "parent");
  }

  @Test
  void soDoesOneThatObservesItThroughAnotherModel() {
    parent.child = child;
    child.seen = other;
    other.seen = parent;
    mount(parent);
    parent.own++;
    child.own++;
    assertThat(frame()).containsExactly("parent", "other", "child", "parent", "other");
  }

  class Pointer {
    @State(identity = true)
    Part target;

    @State int own;

    @OnChange({"own", "target.value"})
    void changed(Changes changes) {
      log("own", changes.has("own"), "target", changes.has("target.value"));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPathToTheComputedValueOfAModelThatIsNotHeldSeesItInTheSamePass(boolean targetFirst) {
    Pointer pointer = new Pointer();
    pointer.target = other;
    if (targetFirst) {
      mount(other);
    }
    ComputingOrderTest_PointerObserver.of(loop, pointer);
    mount(other);
    pointer.own++;
    other.own++;
    assertThat(frame()).containsExactly("other", "own true target true");
  }

  static class Amount {
    @Published int value;
  }

  class Order {
    @Child final Amount amount = new Amount();

    @Computed
    String label() {
      return "total " + total();
    }

    @Computed("amount.value")
    int total() {
      return amount.value;
    }

    @Render
    void render() {
      log("render");
    }

    @OnChange({"label", "total"})
    void changed(Changes changes) {
      log(changes.has("label"), changes.has("total"));
    }
  }

  @Test
  void aValueWithNoPathFollowsOneThatAChildHasChangedInTheSamePass() {
    Order order = new Order();
    ComputingOrderTest_OrderObserver.of(loop, order);
    skipFrame();
    order.amount.value++;
    assertThat(frame()).containsExactly("render", "true true");
  }

  static class Themed {
    @Environment String theme;
    @Environment Amount amount;
  }

  class Holder {
    @Observed final Themed themed = new Themed();

    @Render
    void render() {
      log("render");
    }
  }

  @Test
  void anEnvironmentValueReachesHoldersOnlyIfItIsAModel() {
    Amount amount = new Amount();
    loop.provide(String.class, "light");
    loop.provide(Amount.class, amount);
    ComputingOrderTest_HolderObserver.of(loop, new Holder());
    skipFrame();
    loop.provide(String.class, "dark");
    assertThat(frame()).isEmpty();
    amount.value++;
    assertThat(frame()).containsExactly("render");
    loop.provide(Amount.class, new Amount());
    assertThat(frame()).containsExactly("render");
  }

  class Gauge {
    @Observed LiveValue<Integer> source;

    @OnChange("source")
    void changed(Integer before, Integer after) {
      log(before, after);
    }
  }

  @Test
  void anObservedLiveValueThatIsReplacedShowsTheNewOneAndForgetsTheOld() {
    var first = ComputingOrderTest_AmountObserver.of(loop, new Amount());
    var second = ComputingOrderTest_AmountObserver.of(loop, new Amount());
    second.setValue(5);
    Gauge gauge = new Gauge();
    gauge.source = first.valueValue();
    ComputingOrderTest_GaugeObserver.of(loop, gauge);
    skipFrame();
    gauge.source = second.valueValue();
    assertThat(frame()).containsExactly("0 5");
    first.setValue(1);
    assertThat(frame()).isEmpty();
    second.setValue(6);
    assertThat(frame()).containsExactly("5 6");
  }
}
