package dev.framewise.jackson.tests;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.framewise.Child;
import dev.framewise.Observed;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.TrackedType;
import java.awt.Point;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;

/** One of each kind of member, for the file that every release must open. */
@TrackedType(Point.class)
class Album extends Entity {
  enum Kind {
    DRAFT,
    FINAL
  }

  @Published private String title = "";
  @State Kind kind = Kind.DRAFT;

  @State
  @JsonProperty("made-on")
  @JsonAlias("created")
  LocalDate madeOn;

  @State Calendar printedOn;
  @State long views;
  @State float ratio;
  @State Optional<String> note = Optional.empty();
  @State Set<String> order = new LinkedHashSet<>();
  @State final Set<String> names = new TreeSet<>(Comparator.reverseOrder());
  @State final Map<Integer, Row> rows = new LinkedHashMap<>();
  @State final int[] margins = new int[2];
  @State byte[] thumbnail = {};
  @State final BitSet marks = new BitSet();
  @State final AtomicInteger prints = new AtomicInteger();
  @State final List<Figure> figures = new ArrayList<>();
  @State final List<Stroke> strokes = new ArrayList<>();
  @State final List<Person> people = new ArrayList<>();
  @State final List<Tag> tags = new ArrayList<>();
  @Child final List<Page> pages = new ArrayList<>();

  @Observed(undoable = true)
  final Settings view = new Settings();

  @Observed(undoable = false)
  final Settings global = new Settings();

  @State @JsonIgnore String password = "secret";
  String plain = "plain";

  public String getTitle() {
    return title;
  }

  void setTitle(String title) {
    this.title = title;
  }

  public int getPageCount() {
    return pages.size();
  }
}
