package dev.framewise.tests.deep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.DeepDiff;
import dev.framewise.History;
import dev.framewise.OnChange;
import dev.framewise.Snapshot;
import dev.framewise.State;
import dev.framewise.Tracked;
import dev.framewise.TrackedType;
import dev.framewise.tests.deep.Orders.Line;
import dev.framewise.tests.deep.Orders.Order;
import java.awt.Point;
import java.net.MalformedURLException;
import java.net.URL;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Optional;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"JavaUtilDate", "JdkObsolete", "UnusedVariable"})
class TrackedValuesTest extends WithHolder {
  @Test
  void anEditInPlaceIsSeenWithBothStatesWhole() {
    Order order = hold(Order.of("tea", "milk"));

    assertThat(changes(() -> order.lines.get(1).quantity++)).isTrue();

    assertThat(((Order) holder.befores.get(0)).lines.get(1).quantity).isEqualTo(1);
    assertThat(((Order) holder.afters.get(0)).lines.get(1).quantity).isEqualTo(2);
    assertThat(holder.afters.get(0)).isNotSameAs(order);
    assertThat(observer.getValue()).isSameAs(order);
  }

  @Test
  void whatIsIgnoredOrOnlyReferredToIsNotSeen() {
    Order order = hold(Order.of());

    assertThat(changes(() -> order.cache = "other")).isFalse();
    assertThat(changes(() -> order.looks++)).isFalse();
    assertThat(changes(() -> order.customer.name = "Bob")).isFalse();
    assertThat(changes(() -> order.favourite = new Line())).isTrue();
    assertThat(changes(() -> order.favourite = new Line())).isTrue();
  }

  @Test
  void equalContentsAreNoChangeAndTheNewObjectIsFollowed() {
    Order order = hold(Order.of("tea"));
    Line old = order.lines.get(0);

    assertThat(changes(() -> order.lines.set(0, new Line(1, "tea")))).isFalse();
    assertThat(changes(() -> old.quantity++)).isFalse();
    assertThat(changes(() -> order.lines.get(0).quantity++)).isTrue();
  }

  @Test
  void streamsAndMappingsGetTheLiveObjects() {
    Line line = new Line();
    List<Object> seen = new ArrayList<>();
    hold(List.of(line));
    observer.valueEvents().listen(value -> seen.add(((List<?>) value).get(0)));
    observer.valueValue().map(value -> seen.add(((List<?>) value).get(0))).get();

    changes(() -> line.quantity++);

    assertThat(seen).hasSize(3).containsOnly(line);
  }

  @Tracked(ignore = "quantity")
  static class Bundle extends Line {
    private final List<Line> parts = new ArrayList<>();
  }

  @Test
  void aSubclassAddsPropertiesAndAttributes() {
    Bundle bundle = hold(new Bundle());

    assertThat(changes(() -> bundle.quantity++)).isFalse();
    assertThat(changes(() -> bundle.product = "box")).isTrue();
    assertThat(changes(() -> bundle.parts.add(new Line()))).isTrue();
    assertThat(((Bundle) holder.afters.get(0)).product).isEqualTo("box");
    hold(new Line());
    assertThat(changes(() -> holder.value = new Bundle())).isTrue();
  }

  @Test
  void aSubclassWithFieldsAndNoGeneratedCodeIsAFailure() {
    class Local extends Line {
      int extra;
    }
    hold(new Local());

    assertThat(failure()).contains("Local adds fields", "@TrackedType");
    assertThatThrownBy(() -> DeepDiff.copy(holder.value)).hasMessageContaining("Local adds fields");
    holder.value = null;
  }

  record Route(String name, List<Point> stops) {
    Route {
      stops = List.copyOf(stops);
    }
  }

  @TrackedType(Point.class)
  static class Chart {
    @State Route route = new Route("home", List.of(new Point(1, 1)));
    final List<Route> heard = new ArrayList<>();

    @OnChange("route")
    void moved(Route before, Route after) {
      heard.addAll(List.of(before, after));
    }
  }

  @Test
  void recordsAndNamedClassesAreEntered() {
    Chart chart = new Chart();
    Route route = chart.route;
    History history = TrackedValuesTest_ChartObserver.of(loop, chart).history();
    loop.tick();
    route.stops().get(0).x = 5;
    loop.tick();

    assertThat(chart.heard).extracting(heard -> heard.stops().get(0).x).containsExactly(1, 5);
    history.undo();
    assertThat(chart.route).isSameAs(route);
    assertThat(route.stops().get(0).x).isEqualTo(1);
  }

  private <T> void checkMutable(T value, Consumer<T> edit) {
    hold(Optional.of(value));
    String text = value.toString();
    Snapshot<Holder> start = observer.snapshot();

    assertThat(changes(() -> edit.accept(value))).as("%s", value.getClass()).isTrue();
    assertThat(((Optional<?>) holder.befores.get(0)).orElseThrow())
        .hasSameClassAs(value)
        .isNotSameAs(value);
    assertThat(changes(() -> observer.restore(start))).isTrue();
    assertThat(observer.snapshot()).isEqualTo(start);
    assertThat(((Optional<?>) holder.value).orElseThrow()).isSameAs(value);
    assertThat(value instanceof Calendar || text.equals(value.toString())).isTrue();
  }

  @Test
  void theMutableValuesOfTheJdkAreSeenCopiedAndRestored() {
    checkMutable(new Date(0), date -> date.setTime(5000));
    checkMutable(new java.sql.Date(0), date -> date.setTime(5000));
    checkMutable(Timestamp.valueOf("2020-01-01 00:00:00.000000007"), time -> time.setNanos(8));
    checkMutable(new GregorianCalendar(2020, 1, 1), day -> day.add(Calendar.MONTH, 1));
    checkMutable(new GregorianCalendar(), day -> day.setTimeZone(TimeZone.getTimeZone("GMT+7")));
    checkMutable(new BitSet(), bits -> bits.set(70));
    checkMutable(new StringBuilder("a"), text -> text.append('b'));
    checkMutable(new StringBuffer("a"), text -> text.setCharAt(0, 'b'));
    checkMutable(new AtomicInteger(), AtomicInteger::incrementAndGet);
    checkMutable(new AtomicLong(), AtomicLong::incrementAndGet);
    checkMutable(new AtomicBoolean(), flag -> flag.set(true));
    checkMutable(new LongAdder(), LongAdder::increment);
    checkMutable(new DoubleAdder(), sum -> sum.add(0.5));
    checkMutable(new ArrayList<String>(), list -> list.add("a"));
  }

  /** Its {@code equals} says what that of a URL does of two sites on one server. */
  private static URL site(String host) throws MalformedURLException {
    return new URL(
        "http",
        host,
        -1,
        "/",
        new java.net.URLStreamHandler() {
          @Override
          protected java.net.URLConnection openConnection(URL url) {
            throw new AssertionError();
          }

          @Override
          protected boolean hostsEqual(URL one, URL other) {
            return true;
          }
        });
  }

  @Test
  void urlsCompareByTheirText() throws MalformedURLException {
    URL blog = site("blog.test");
    URL again = site("blog.test");
    hold(site("shop.test"));

    assertThat(changes(() -> holder.value = blog)).isTrue();
    assertThat(changes(() -> holder.value = again)).isFalse();
  }

  static class House {
    @State(copy = "copyOf")
    Date built = new Timestamp(5000);

    static Date copyOf(Date date) {
      return new Date(date.getTime());
    }
  }

  @Test
  void aCopyThatDoesNotEqualItsOriginalIsAFailureThatNamesTheMethod() {
    House house = new House();
    TrackedValuesTest_HouseObserver.of(loop, house);
    loop.tick();

    assertThat(failure()).contains("House.built", "copyOf");
    house.built = null;
  }

  @Test
  void anEditableClassBehindObjectIsReportedOnce() {
    List<Object> list = hold(new ArrayList<>());
    changes(() -> list.add(new Point()));
    changes(() -> list.add(new Point(1, 1)));
    hold(new Point());

    assertThat(failures).hasSize(1);
    assertThat(failure()).contains("Holder.value", "'Point' is not tracked", "@TrackedType");
  }

  @Tracked
  static class Owner {
    private final List<Pet> pets;

    Owner(List<Pet> pets) {
      this.pets = new ArrayList<>(pets);
    }
  }

  @Tracked
  static class Pet {
    private final Owner owner;

    Pet(Owner owner) {
      this.owner = owner;
    }
  }

  @Test
  void aCycleThroughConstructorsAndAListIsCopied() {
    Owner owner = new Owner(List.of());
    owner.pets.add(new Pet(owner));

    Owner copy = DeepDiff.copy(owner);
    Pet pet = DeepDiff.copy(owner.pets.get(0));

    assertThat(copy.pets.get(0).owner).isSameAs(copy).isNotSameAs(owner);
    assertThat(pet.owner.pets).containsExactly(pet);
  }

  @Tracked
  static class Knot {
    final Knot next;

    Knot(Knot next) {
      this.next = next == null ? this : next;
    }
  }

  @Test
  void aCycleThroughConstructorParametersAloneIsAFailure() {
    assertThatThrownBy(() -> DeepDiff.copy(new Knot(null)))
        .hasMessageContaining("Knot")
        .hasMessageContaining("constructor parameters alone");
  }

  static class Tags extends ArrayList<String> {
    private static final long serialVersionUID = 1;

    Tags(String first) {
      add(first);
    }
  }

  static class Tagged {
    @State Tags named = new Tags("a");
    @State List<String> plain = new Tags("a");
    final List<Object> heard = new ArrayList<>();

    @OnChange("named")
    void old(Tags before, Tags after) {}

    @OnChange("named")
    void fresh(Tags after) {
      heard.add(after);
    }

    @OnChange("plain")
    void plain(List<String> before, List<String> after) {
      heard.add(before);
    }
  }

  @Test
  void aContainerThatCannotBeCopiedFailsOnlyThoseWhoTakeItsOldValue() {
    Tagged tagged = new Tagged();
    TrackedValuesTest_TaggedObserver.of(loop, tagged);
    loop.tick();
    tagged.named.add("b");
    tagged.plain.add("b");
    loop.tick();

    assertThat(tagged.heard).containsExactly(List.of("a", "b"), List.of("a"));
    assertThat(failure()).contains("Tagged.named", "declare it as a List, Set or Map");
  }
}
