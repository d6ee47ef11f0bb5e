package dev.framewise.tests.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Computed;
import dev.framewise.Failure;
import dev.framewise.LiveValue;
import dev.framewise.OnAppear;
import dev.framewise.OnMount;
import dev.framewise.OnReceive;
import dev.framewise.SceneScope;
import dev.framewise.State;
import dev.framewise.Subject;
import dev.framewise.Subscription;
import dev.framewise.tests.frames.LoopFixture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveValueTest extends LoopFixture {
  static class Order {
    @State int count = 1;
    @State final List<String> items = new ArrayList<>();

    @Computed
    boolean large() {
      return count > 5;
    }
  }

  final Order order = new Order();
  final LiveValueTest_OrderObserver observer = LiveValueTest_OrderObserver.of(loop, order);

  private Subscription listen(LiveValue<?> value) {
    return value.onChange((before, after) -> log(before, after));
  }

  @Test
  void getSeesWritesThatNoFrameHas() {
    LiveValue<String> text = observer.countValue().map(count -> "#" + count);
    order.count = 2;
    assertThat(text.get()).isEqualTo("#2");
  }

  @Test
  void fieldsContainersAndComputedValuesHaveListeners() {
    listen(observer.countValue());
    listen(observer.itemsValue());
    listen(observer.largeValue());
    assertThat(frame()).isEmpty();
    order.count = 6;
    order.items.add("tea");
    assertThat(frame()).containsExactly("1 6", "[] [tea]", "false true");
  }

  @Test
  void aMappedValueTellsOnlyWhenTheResultChanges() {
    listen(observer.countValue().map(count -> count / 10).map(tens -> tens + "x"));
    order.count = 9;
    assertThat(frame()).isEmpty();
    order.count = 25;
    assertThat(frame()).containsExactly("0x 2x");
  }

  @Test
  void mappedArraysAndNanCompareByValue() {
    listen(observer.countValue().map(count -> new int[] {count / 10}));
    listen(observer.countValue().map(count -> Double.NaN));
    order.count = 2;
    assertThat(frame()).isEmpty();
  }

  @Test
  void aWatchedGetterIsReadWhenAListenerIsAddedAndOnlyWhileThereIsOne() {
    AtomicInteger reads = new AtomicInteger();
    LiveValue<Integer> value =
        loop.watch(
            () -> {
              reads.incrementAndGet();
              return order.count;
            });
    order.count = 2;
    skipFrame();
    assertThat(reads).hasValue(0);

    Subscription subscription = listen(value);
    assertThat(reads).hasValue(1);
    order.count = 3;
    assertThat(frame()).containsExactly("2 3");

    subscription.close();
    reads.set(0);
    skipFrame();
    assertThat(reads).hasValue(0);
  }

  @Test
  void aWatchedContainerIsCopiedByItsClassAtRunTime() {
    Map<String, List<Integer>> scores = new TreeMap<>(Map.of("a", new ArrayList<>()));
    listen(loop.<Object>watch(() -> scores));
    scores.get("a").add(1);
    assertThat(frame()).containsExactly("{a=[]} {a=[1]}");
    assertThat(frame()).isEmpty();
  }

  @Test
  void aWatchedGetterIsReadInEveryPass() {
    int[] plain = {0};
    listen(loop.watch(() -> plain[0]));
    observer.countValue().onChange((before, after) -> plain[0] = after);
    order.count = 4;
    assertThat(frame()).containsExactly("0 4");
  }

  @Test
  void aListenerEndsWhenItIsClosedAndMayBeClosedTwice() {
    Subscription first = listen(observer.countValue());
    listen(observer.countValue());
    first.close();
    first.close();
    order.count = 2;
    assertThat(frame()).containsExactly("1 2");
  }

  @Test
  void aListenerEndsWithItsOwnObserverOnly() {
    var second = LiveValueTest_OrderObserver.of(loop, order);
    listen(second.countValue());
    listen(second.countBinding().map(count -> -count));
    listen(second.watch(() -> order.count));
    observer.countValue().onChange((before, after) -> log("stays"));
    second.close();
    listen(second.countValue());
    order.count = 2;
    assertThat(frame()).containsExactly("stays");
  }

  @Test
  void aListenerEndsWithItsScene() {
    SceneScope scene = loop.newScene();
    listen(scene.watch(() -> order.count));
    listen(LiveValueTest_OrderObserver.of(scene, order).countValue());
    order.count = 2;
    assertThat(frame()).containsExactly("1 2", "1 2");
    scene.close();
    order.count = 3;
    assertThat(frame()).isEmpty();
  }

  @Test
  void aListenerThatNobodyKeepsSurvivesACollection() {
    listen(LiveValueTest_OrderObserver.of(loop, order).countValue().map(count -> -count));
    System.gc();
    order.count = 2;
    assertThat(frame()).containsExactly("-1 -2");
  }

  @Test
  void whatAListenerDoesToItsValuesAffectsNothingElse() {
    observer.itemsValue().onChange((before, after) -> after.clear());
    listen(observer.itemsValue());
    order.items.add("tea");
    assertThat(frame()).containsExactly("[] [tea]");
    assertThat(failures())
        .allMatch(failure -> failure.cause() instanceof UnsupportedOperationException);
    assertThat(order.items).containsExactly("tea");
    assertThat(frame()).isEmpty();
  }

  static class Mailbox {
    @State int n;
    final Subject<Runnable> work = new Subject<>();

    @OnReceive("work")
    void run(Runnable piece) {
      piece.run();
    }
  }

  @Test
  void aListenerAddedBeforeAPassHasCapturedHearsOnlyLaterChanges() {
    var mailbox = LiveValueTest_MailboxObserver.of(loop, new Mailbox());
    skipFrame();
    mailbox.setN(1);
    mailbox
        .model()
        .work
        .send(() -> mailbox.nValue().onChange((before, after) -> log(before, after)));
    assertThat(frame()).isEmpty();

    mailbox.setN(2);
    assertThat(frame()).containsExactly("1 2");
  }

  @Test
  void aListenerAddedBetweenTwoWritesHearsTheWholeChangeOrElseTheWayBack() {
    var mailbox = LiveValueTest_MailboxObserver.of(loop, new Mailbox());
    skipFrame();
    mailbox.setN(1);
    Subscription first = mailbox.nValue().onChange((before, after) -> log(before, after));
    mailbox.setN(2);
    assertThat(frame()).containsExactly("0 2");
    first.close();
    assertThat(loop.dump()).doesNotContain("listener");

    mailbox.setN(3);
    mailbox.nValue().onChange((before, after) -> log(before, after));
    mailbox.setN(2);
    assertThat(frame()).containsExactly("3 2");
  }

  class Listening {
    @State int n;

    @OnMount
    void mount(LiveValueTest_ListeningObserver self) {
      self.nValue().onChange((before, after) -> log(before, after));
    }

    @OnAppear
    void appear() {
      n = 1;
    }
  }

  @Test
  void aListenerOfAnObjectThatIsMountedDuringAPassHearsWhatThatPassCaptures() {
    var mailbox = LiveValueTest_MailboxObserver.of(loop, new Mailbox());
    skipFrame();
    mailbox.model().work.send(() -> LiveValueTest_ListeningObserver.of(loop, new Listening()));
    assertThat(frame()).containsExactly("0 1");
  }

  @Test
  void aListenerAddedByAHandlerHearsNothingOfThatPassButThatAWriteIsTakenBack() {
    var mailbox = LiveValueTest_MailboxObserver.of(loop, new Mailbox());
    var trigger = LiveValueTest_MailboxObserver.of(loop, new Mailbox());
    trigger
        .nValue()
        .onChange(
            (was, is) -> {
              mailbox.model().n = 7;
              mailbox.nValue().onChange((before, after) -> log(before, after));
              mailbox.model().n = 0;
            });
    skipFrame();

    trigger.setN(1);
    assertThat(frame()).containsExactly("7 0");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aListenerAddedDuringAPassHearsFromTheNext(boolean watched) {
    var mailbox = LiveValueTest_MailboxObserver.of(loop, new Mailbox());
    LiveValue<Integer> value = watched ? loop.watch(mailbox::getN) : mailbox.nValue();
    skipFrame();
    mailbox
        .model()
        .work
        .send(
            () -> {
              listen(value);
              mailbox.setN(2);
              mailbox.model().work.send(() -> log("next pass"));
            });
    assertThat(frame()).containsExactly("next pass", "0 2");
  }

  @Test
  void aListenerAddedDuringTheOnlyPassThatHasWorkStillHearsOfWhatFollows() {
    var mailbox = LiveValueTest_MailboxObserver.of(loop, new Mailbox());
    skipFrame();
    mailbox
        .model()
        .work
        .send(
            () -> {
              listen(mailbox.nValue());
              mailbox.setN(2);
            });
    assertThat(frame()).containsExactly("0 2");
  }

  @Test
  void aGetterThatAnObserverWatchesFailsInTheNameOfItsModel() {
    listen(observer.watch(() -> 6 / order.count));
    order.count = 0;
    skipFrame();
    assertThat(failure())
        .extracting(Failure::model, Failure::member)
        .containsExactly(order, "watch");
  }

  @Test
  void aMemberWhoseMappingsThrowFailsOnceInAFrame() {
    listen(observer.countValue().map(count -> 6 / count));
    listen(observer.countValue().map(count -> 7 / count));
    order.count = 0;
    skipFrame();
    assertThat(failure().member()).isEqualTo("count");
  }

  static class Catalogue {
    @State(identity = true)
    List<String> entries = new ArrayList<>();
  }

  @Test
  void aListenerOfAListThatGoesByIdentityGetsThatVeryList() {
    Catalogue catalogue = new Catalogue();
    List<List<String>> heard = new ArrayList<>();
    LiveValueTest_CatalogueObserver.of(loop, catalogue)
        .entriesValue()
        .onChange((before, after) -> heard.add(after));
    catalogue.entries = new ArrayList<>();
    skipFrame();
    assertThat(heard).singleElement().isSameAs(catalogue.entries);
  }
}
