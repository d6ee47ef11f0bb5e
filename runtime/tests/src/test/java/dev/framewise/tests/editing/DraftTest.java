package dev.framewise.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Draft;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.Published;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class DraftTest {
  static class Oven {
    @State double degrees = 20;
    Draft<Double> own;

    @OnMount
    void prepare(DraftTest_OvenObserver observer) {
      own = observer.degreesBinding().asText(String::valueOf, Double::valueOf);
      degrees = 100;
    }

    void setDegrees(double next) {
      if (next < -273) {
        throw new IllegalArgumentException("too cold");
      }
      degrees = next;
    }

    @OnChange("degrees")
    void cap() {
      degrees = Math.min(degrees, 300);
    }
  }

  private final ManualLoop loop = FrameLoop.manual();
  private final Oven oven = new Oven();
  private final DraftTest_OvenObserver observer = DraftTest_OvenObserver.of(loop, oven);
  private final Draft<Double> draft = oven.own;

  private void type(String text) {
    draft.text().set(text);
    loop.tick();
  }

  private void assertShows(String text) {
    assertThat(draft.text().get()).isEqualTo(text);
    assertThat(draft.error().get()).isNull();
  }

  @Test
  void itStartsWithWhatTheMountHookWrote() {
    assertShows("100.0");
  }

  @Test
  void itKeepsWhatWasTypedAndTheModelTakesItsValue() {
    type("-0.");

    assertShows("-0.");
    assertThat(oven.degrees).isEqualTo(-0.0);
  }

  @Test
  void textThatDoesNotParseIsAnErrorUntilItDoes() {
    List<String> errors = new ArrayList<>();
    draft.error().onChange((before, after) -> errors.add(after));

    type("1e");
    assertThat(draft.text().get()).isEqualTo("1e");
    assertThat(oven.degrees).isEqualTo(100);
    type("1e2");

    assertThat(errors).containsExactly("For input string: \"1e\"", null);
  }

  @Test
  void aSettersRefusalIsTheError() {
    type("-300");

    assertThat(draft.error().get()).isEqualTo("too cold");
    assertThat(oven.degrees).isEqualTo(100);
  }

  @Test
  void anExceptionWithoutAMessageIsStillAnError() {
    Draft<Double> silent =
        observer
            .degreesBinding()
            .asText(
                String::valueOf,
                text -> {
                  throw new ArithmeticException();
                });

    silent.text().set("1");

    assertThat(silent.error().get()).isEqualTo("ArithmeticException");
  }

  @Test
  void aChangeFromElsewhereFormatsAnewAndClearsTheError() {
    List<String> shown = new ArrayList<>();
    draft.text().onChange((before, after) -> shown.add(after));
    type("x");

    oven.degrees = 5;
    loop.tick();

    assertShows("5.0");
    assertThat(shown).containsExactly("x", "5.0");
  }

  @Test
  void aChangeThatIsTakenBackInALaterFrameStillFormatsAnew() {
    type("x");

    oven.degrees = 5;
    loop.tick();
    oven.degrees = 100;
    loop.tick();

    assertShows("100.0");
  }

  @Test
  void aHandlersCorrectionFormatsAnewEvenBackToTheOldValue() {
    type("400");
    assertShows("300.0");
    type("500");
    assertShows("300.0");
  }

  @Test
  void anyRestoreFormatsAnewEvenIfTheValueStays() {
    type("x");
    observer.restore(observer.snapshot());
    assertShows("100.0");

    type("y");
    observer.history().revert();
    assertShows("100.0");
  }

  @Test
  void aResetFormatsAnew() {
    type("7");
    type("7x");

    draft.reset();

    assertShows("7.0");
  }

  @Test
  void itsOwnWriteThroughALossyMapLeavesTheTextAlone() {
    Draft<Double> fahrenheit =
        observer
            .degreesBinding()
            .map(c -> c * 1.8 + 32, f -> Math.rint((f - 32) / 1.8))
            .asText(String::valueOf, Double::valueOf);

    fahrenheit.text().set("70.");
    loop.tick();

    assertThat(fahrenheit.text().get()).isEqualTo("70.");
    assertShows("21.0");
    observer.restore(observer.snapshot());
    assertThat(fahrenheit.text().get()).startsWith("69.8");
  }

  @Test
  void textFromAnotherThreadIsQueued() {
    CompletableFuture.runAsync(() -> draft.text().set("8")).join();
    assertShows("100.0");

    loop.tick();

    assertShows("8");
    assertThat(oven.degrees).isEqualTo(8);
  }

  record Extent(int width, int height) {}

  static class Box {
    @State Extent extent = new Extent(1, 1);
  }

  @Test
  void aDraftOfOnePartKeepsItsTextUntilThatPartChanges() {
    Box box = new Box();
    Draft<Integer> width =
        DraftTest_BoxObserver.of(loop, box)
            .extentBinding()
            .<Integer>map(Extent::width, value -> new Extent(value, box.extent.height()))
            .asText(String::valueOf, Integer::valueOf);
    width.text().set("007");

    box.extent = new Extent(7, 2);
    loop.tick();
    assertThat(width.text().get()).isEqualTo("007");
    box.extent = new Extent(8, 2);
    loop.tick();
    assertThat(width.text().get()).isEqualTo("8");
    box.extent = new Extent(7, 2);
    assertThat(width.text().get()).isEqualTo("7");
  }

  @Test
  void textThatAListenerTypesIsKeptToo() {
    Box box = new Box();
    var trigger = DraftTest_BoxObserver.of(loop, box);
    trigger.extentValue().onChange((before, after) -> draft.text().set("7."));
    box.extent = new Extent(2, 2);
    loop.tick();
    assertThat(oven.degrees).isEqualTo(7);
    assertShows("7.");
  }

  static class Unit {
    @Published String name = "cm";
  }

  static class Ruler {
    @Observed final Unit unit = new Unit();
    @State int length;
  }

  @Test
  void aChangeInAnObservedModelLeavesTheTextAlone() {
    Ruler ruler = new Ruler();
    Draft<Integer> length =
        DraftTest_RulerObserver.of(loop, ruler)
            .lengthBinding()
            .asText(String::valueOf, Integer::valueOf);
    length.text().set("007");
    loop.tick();
    ruler.unit.name = "mm";
    loop.tick();
    assertThat(length.text().get()).isEqualTo("007");
  }
}
