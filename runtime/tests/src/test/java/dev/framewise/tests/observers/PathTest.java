package dev.framewise.tests.observers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Changes;
import dev.framewise.Computed;
import dev.framewise.LiveValue;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PathTest extends LoopFixture {
  static final class Address {
    String city = "Oslo";
    int floor = 3;
    boolean open = true;

    int floor() {
      return floor * 10;
    }

    String getLabel() {
      return city + "!";
    }

    boolean isClosed() {
      return !open;
    }
  }

  class Person {
    @State Address address = new Address();

    @Render
    void render() {
      log("render");
    }

    @OnChange("address.city")
    void city(String before, String after) {
      log("city", before, after);
    }

    @OnChange("address.floor")
    void floor(int before, int after) {
      log("floor", before, after);
    }

    @OnChange("address.open")
    void open(boolean before, boolean after) {
      log("open", before, after);
    }

    @OnChange("address.label")
    void label(String after) {
      log("label", after);
    }

    @OnChange("address.closed")
    void closed(boolean after) {
      log("closed", after);
    }

    @OnChange("address.city.length")
    void length(int after) {
      log("length", after);
    }
  }

  private Person person() {
    Person person = new Person();
    PathTest_PersonObserver.of(loop, person);
    skipFrame();
    return person;
  }

  @Test
  void afterADotAMethodComesBeforeAFieldAndTheChangeIsTheObjects() {
    person().address.floor = 4;
    assertThat(frame()).containsExactly("render", "floor 30 40");
  }

  @Test
  void gettersAreNamedWithoutTheirPrefix() {
    Address address = person().address;
    address.city = "Bergen";
    address.open = false;
    assertThat(frame())
        .containsExactly(
            "render",
            "city Oslo Bergen",
            "open true false",
            "label Bergen!",
            "closed true",
            "length 6");
  }

  @Test
  void aNullOnTheWayGivesNullZeroOrFalse() {
    person().address = null;
    assertThat(frame())
        .containsExactly(
            "render", "city Oslo null", "floor 30 0", "open true false", "label null", "length 0");
  }

  @Test
  void anotherObjectWithTheSameValuesRunsNoHandlerOfAPathThroughIt() {
    person().address = new Address();
    assertThat(frame()).containsExactly("render");
  }

  class Basket {
    @State final List<String> items = new ArrayList<>(List.of("tea"));
    @State int count;
    int evaluations;

    int count() {
      return -1;
    }

    @Computed("items")
    int getLetters() {
      evaluations++;
      return String.join("", items).length();
    }

    @Render("items.size")
    void size() {
      log("size", items.size());
    }

    @Render({"count", "letters"})
    void both() {
      log("both");
    }

    @OnChange("count")
    void counted(int after) {
      log("count", after);
    }

    @OnChange("letters")
    void lettered(int before, int after) {
      log("letters", before, after);
    }
  }

  private Basket basket() {
    Basket basket = new Basket();
    PathTest_BasketObserver.of(loop, basket);
    assertThat(basket.evaluations).isEqualTo(1);
    assertThat(frame()).containsExactly("size 1", "both");
    basket.evaluations = 0;
    return basket;
  }

  @Test
  void theFirstNameIsAFieldBeforeAMethodAndMethodsWithPathsRunOnlyForThose() {
    Basket basket = basket();
    basket.count = 2;
    assertThat(frame()).containsExactly("both", "count 2");
    assertThat(basket.evaluations).isZero();
  }

  @Test
  void aComputedValueChangesInThePassOfItsInput() {
    Basket basket = basket();
    basket.items.add("jam");
    basket.count = 2;
    assertThat(frame()).containsExactly("size 2", "both", "count 2", "letters 3 6");
    assertThat(basket.evaluations).isEqualTo(1);
  }

  @Test
  void aComputedValueThatComesOutEqualRunsNothingThatNamesIt() {
    Basket basket = basket();
    basket.items.set(0, "jam");
    assertThat(frame()).isEmpty();
    assertThat(basket.evaluations).isEqualTo(1);
  }

  class Sums {
    @State int n;

    @Computed("twice")
    int fourTimes() {
      return 2 * twice();
    }

    @Computed("n")
    int twice() {
      return 2 * n;
    }

    @OnChange
    void changed(Changes changes) {
      changes.forEach(change -> log(change.path(), change.after()));
    }

    @Render
    void render() {
      log("render");
    }
  }

  @Test
  void aComputedValueMayNameOneThatIsDeclaredAfterIt() {
    var sums = PathTest_SumsObserver.of(loop, new Sums());
    skipFrame();
    sums.setN(1);
    assertThat(frame()).containsExactly("render", "n 1", "fourTimes 4", "twice 2");
  }

  class Label {
    @Observed LiveValue<String> text;

    @Render
    void render() {
      log("render", text == null ? null : text.get());
    }

    @OnChange("text")
    void changed(String before, String after) {
      log(before, after);
    }
  }

  @Test
  void aPathToAnObservedLiveValueMeansTheValueInIt() {
    String[] text = {"a"};
    Label label = new Label();
    label.text = loop.watch(() -> text[0]);
    PathTest_LabelObserver.of(loop, label);
    skipFrame();

    text[0] = "b";
    assertThat(frame()).containsExactly("render b", "a b");
    label.text = loop.watch(() -> "b");
    assertThat(frame()).doesNotContain("b b");
    label.text = null;
    assertThat(frame()).containsExactly("render null", "b null");
  }

  class Lift {
    @State Address address = new Address();
    int clock;

    @Computed
    String caption() {
      return "floor " + address.floor;
    }

    @OnChange(value = "clock", passive = true)
    void timed(int after) {
      log("clock", after);
    }

    @OnChange("caption.length")
    void measured(int after) {
      log("length", after);
    }

    @OnChange("address.floor")
    void moved(int after) {
      log("moved", after);
    }
  }

  @Test
  void aChangeThatOnlyAPathSeesReachesComputedValuesAndPassivePathsDeclaredBeforeIt() {
    Lift lift = new Lift();
    PathTest_LiftObserver.of(loop, lift);
    skipFrame();
    lift.clock = 1;
    lift.address.floor = 12;
    assertThat(frame()).containsExactly("clock 1", "length 8", "moved 120");
  }

  class Square {
    @State double side = 1;

    @Computed
    double area() {
      log("evaluated");
      return side * side;
    }

    @Computed
    boolean isLarge() {
      return side > 2;
    }
  }

  class Canvas {
    @Observed Square figure;

    @OnChange("figure.area")
    void resized(double after) {
      log("area", after);
    }

    @OnChange("figure.large")
    void classed(boolean after) {
      log("large", after);
    }
  }

  @Test
  void aPathReadsTheSnapshotsOfAnotherModelsDoubleAndBooleanComputedValues() {
    Square square = new Square();
    Canvas canvas = new Canvas();
    canvas.figure = square;
    PathTest_CanvasObserver.of(loop, canvas);
    skipFrame();
    assertThat(frame()).isEmpty();
    square.side = 2.5;
    assertThat(frame()).containsExactly("evaluated", "area 6.25", "large true");
  }
}
