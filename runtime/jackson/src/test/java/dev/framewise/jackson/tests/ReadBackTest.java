package dev.framewise.jackson.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.framewise.Child;
import dev.framewise.State;
import dev.framewise.Tracked;
import dev.framewise.jackson.JsonFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Comparator;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

/** What is saved comes back as it was, or the save says why it would not. */
class ReadBackTest extends OnDisk {
  enum Unit {
    METRE,
    MILE;

    @Override
    public String toString() {
      return "m";
    }
  }

  record Ticket(@JsonValue String code) {}

  static class Trip {
    @State Ticket ticket;
    @State Unit unit = Unit.METRE;
    @State ZonedDateTime start;
    @State OffsetDateTime end;
    @State Path photos;

    @State
    @JsonFormat(pattern = "dd.MM.yyyy")
    LocalDate booked;

    @State Set<String> stops = new TreeSet<>(Comparator.reverseOrder());
    @State Map<String, Integer> costs = new TreeMap<>();
    @State final List<String> seats = Arrays.asList("1A", "1B");
    @State final Map<String, Row> legs = Map.of("out", new Row(1, ""));
    @Child final List<Page> tabs = List.of(new Page(), new Page());
  }

  @Test
  void valuesThatJacksonAloneWouldChangeComeBackAsTheyWere() {
    Trip trip = new Trip();
    try (var observer = ReadBackTest_TripObserver.of(loop, trip)) {
      JsonFile.keep(observer, file);
      trip.ticket = new Ticket("X1");
      trip.unit = Unit.MILE;
      trip.start = ZonedDateTime.parse("2020-01-01T09:00+01:00[Europe/Paris]");
      trip.end = OffsetDateTime.parse("2020-01-02T09:00+02:00");
      trip.photos = Path.of("photos", "day 1");
      trip.booked = LocalDate.of(2019, 12, 24);
      trip.stops.addAll(List.of("a", "b"));
      trip.costs.put("z", 1);
      trip.seats.set(1, "9F");
      trip.legs.get("out").text = "by train";
      trip.tabs.get(1).heading = "Map";
    }
    Trip again = new Trip();
    Page tab = again.tabs.get(1);
    JsonFile.keep(ReadBackTest_TripObserver.of(loop, again), file);
    again.costs.put("y", 2);

    assertThat(again)
        .extracting("ticket", "unit", "start", "end", "photos", "booked")
        .containsExactly(trip.ticket, trip.unit, trip.start, trip.end, trip.photos, trip.booked);
    assertThat(again.stops).containsExactly("b", "a");
    assertThat(again.costs.keySet()).containsExactly("y", "z");
    assertThat(again.seats).containsExactly("1A", "9F");
    assertThat(again.legs.get("out").text).isEqualTo("by train");
    assertThat(tab.heading).isEqualTo("Map");
    assertThat(failures).isEmpty();
  }

  static class Diary {
    @State Calendar next;
    @State final Calendar last = new GregorianCalendar();
    @State List<GregorianCalendar> all = List.of();

    @State
    @JsonFormat(pattern = "dd.MM.yyyy", timezone = "Asia/Tokyo")
    Calendar day;
  }

  private static GregorianCalendar newYearInTokyo() {
    GregorianCalendar calendar = new GregorianCalendar(2020, Calendar.JANUARY, 1);
    calendar.setTimeZone(TimeZone.getTimeZone("Asia/Tokyo"));
    return calendar;
  }

  @Test
  void aCalendarComesBackInItsZone() {
    Diary diary = new Diary();
    try (var observer = ReadBackTest_DiaryObserver.of(loop, diary)) {
      JsonFile.keep(observer, file);
      diary.next = newYearInTokyo();
      diary.last.setTimeZone(diary.next.getTimeZone());
      diary.all = List.of(newYearInTokyo());
      diary.day = newYearInTokyo();
    }
    Diary again = new Diary();
    JsonFile.keep(ReadBackTest_DiaryObserver.of(loop, again), file);

    assertThat(again)
        .extracting("next", "last", "all")
        .containsExactly(diary.next, diary.last, diary.all);
    assertThat(again.day.toInstant()).isEqualTo(diary.day.toInstant());
    assertThat(saved().get("day").asString()).isEqualTo("01.01.2020");
    assertThat(failures).isEmpty();
  }

  @Test
  void aMapperThatDropsTheZoneOfACalendarIsReported() {
    Diary diary = new Diary();
    diary.last.setTimeZone(TimeZone.getTimeZone("UTC"));
    JsonFile.keep(ReadBackTest_DiaryObserver.of(loop, diary), file, new JsonMapper());
    diary.next = newYearInTokyo();
    pass(500);

    assertThat(failures).hasSize(1);
    assertThat(failures.get(0).cause()).hasMessageContainingAll("next", "as another value");
  }

  @Test
  void moreElementsThanAFixedListHasAreRefusedAndNothingChanges() throws IOException {
    write("{'seats':['9F'],'tabs':[{'heading':'a'},{},{}]}");
    Trip trip = new Trip();

    assertThatThrownBy(() -> JsonFile.keep(ReadBackTest_TripObserver.of(loop, trip), file))
        .hasMessageContainingAll("line 1", "Trip.tabs is final and unmodifiable");
    assertThat(trip.seats).containsExactly("1A", "1B");
    assertThat(trip.tabs.get(0).heading).isEmpty();
  }

  static final class Money {
    private final long cents;

    Money(long cents) {
      this.cents = cents;
    }

    long cents() {
      return cents;
    }
  }

  @Tracked
  static class Named {
    String name;

    Named(String name) {
      this.name = name;
    }
  }

  interface Shape {}

  record Square(int side) implements Shape {}

  static class Box {
    @State final Named owner = new Named("needs no creator");
    @State Money price;
    @State final List<Named> names = new ArrayList<>();
    @State Shape shape;
    @State Object anything;
  }

  static Stream<Arguments> unreadable() {
    return Stream.of(
        edit(box -> box.price = new Money(5), "at price: This Money could not be read back"),
        edit(box -> box.names.add(new Named("a")), "a @JsonCreator"),
        edit(box -> box.shape = new Square(1), "@JsonSubTypes"));
  }

  static Stream<Arguments> changed() {
    return Stream.of(
        edit(box -> box.anything = 1L, "java.lang.Long, which would be read back as another"),
        edit(box -> box.anything = new Square(1), "@JsonTypeInfo"));
  }

  private static Arguments edit(Consumer<Box> edit, String words) {
    return Arguments.of(edit, words);
  }

  private JsonFile keepAndEdit(Consumer<Box> edit, String words) throws IOException {
    write("{}");
    Box box = new Box();
    JsonFile kept = JsonFile.keep(ReadBackTest_BoxObserver.of(loop, box), file);
    edit.accept(box);
    pass(500);
    assertThat(failures).hasSize(1);
    assertThat(failures.get(0).cause()).hasMessageContaining(words);
    return kept;
  }

  @ParameterizedTest
  @MethodSource("unreadable")
  void whatCouldNotBeReadFailsItsSave(Consumer<Box> edit, String words) throws IOException {
    assertThat(keepAndEdit(edit, words).failure().get()).isNotNull();
    assertThat(Files.readString(file)).isEqualTo("{}");
  }

  @ParameterizedTest
  @MethodSource("changed")
  void whatWouldChangeIsReportedAndSaved(Consumer<Box> edit, String words) throws IOException {
    assertThat(keepAndEdit(edit, words).failure().get()).isNull();
    assertThat(saved().has("anything")).isTrue();
  }

  static class Board {
    @State final Map<Square, String> pieces = new HashMap<>();
  }

  @Test
  void aKeyThatCouldNotBeReadIsRefusedBeforeThereIsAny() {
    assertThatThrownBy(() -> JsonFile.keep(ReadBackTest_BoardObserver.of(loop, new Board()), file))
        .hasMessageContainingAll("Key deserializer", "Square");
  }
}
