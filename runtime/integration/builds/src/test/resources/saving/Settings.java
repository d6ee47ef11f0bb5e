package app;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.framewise.Child;
import dev.framewise.State;
import dev.framewise.Task;
import dev.framewise.Tracked;
import dev.framewise.TrackedType;
import java.util.ArrayList;
import java.util.List;

/** Has each kind of thing that a file holds or leaves out by its name. */
@TrackedType(Point.class)
class Settings {
  @State private int starts;
  @State Theme theme = Theme.LIGHT;
  @State Size size = new Size(1, 2);
  @State Credit credit = new Credit(3);
  @State final List<Visit> visits = new ArrayList<>();
  @State final List<Point> path = new ArrayList<>();
  @State final List<Shape> shapes = new ArrayList<>();
  @Child final List<Tab> tabs = new ArrayList<>();
  @State @JsonIgnore String secret = "";
  @State transient int scroll;
  @State boolean syncing;

  @Task(manual = true, running = "syncing")
  void sync() {}

  void use() {
    starts++;
    theme = Theme.DARK;
    size = new Size(size.width() + 1, 2);
    credit = new Credit(credit.getCents() + 1);
    visits.add(new Visit(starts));
    path.add(new Point());
    shapes.add(new Dot(starts));
    tabs.add(new Tab());
  }
}

class Point {
  int x;
}

enum Theme {
  LIGHT,
  DARK
}

record Size(int width, int height) {}

final class Credit {
  private final long cents;

  @JsonCreator
  Credit(@JsonProperty("cents") long cents) {
    this.cents = cents;
  }

  public long getCents() {
    return cents;
  }
}

@Tracked
class Visit {
  private int number;

  Visit() {}

  Visit(int number) {
    this.number = number;
  }
}

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
@JsonSubTypes(@JsonSubTypes.Type(Dot.class))
sealed interface Shape {}

record Dot(int radius) implements Shape {}

class Tab {
  final String kind = "tab";
  @State String title = "";
}
