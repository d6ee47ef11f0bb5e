package app;

import dev.framewise.*;
import java.util.*;

class Unheard {
  static class Trip {
    @Published(copy = "copyOf") java.awt.Point start = new java.awt.Point();
    @Published(copy = "copyOf") Date end = new Date();

    java.awt.Point copyOf(java.awt.Point point) { return point.getLocation(); }

    Date copyOf(Date date) { return new Date(date.getTime()); }

    java.awt.Point getStart() { return start; }

    @OnChange("start") void own() {}
  }

  @Observed Trip trip;
  @State final String name = "";
  @State final Thread.State state = Thread.State.NEW;
  @State final List<String> names = new ArrayList<>();

  @Render("trip.start") void render() {} // COPIED_PATH
  @Computed("trip.start") int derived() { return 0; } // COPIED_PATH
  @Task(id = "trip.start") void task() {} // COPIED_PATH
  @OnChange({"trip.start", "trip.start.x"}) void entered() {}
  @SuppressWarnings("framewise") @OnChange("trip.start") void accepted() {}
  @OnChange("trip.end") void trackedAnyway() {}
  @OnReceive("trip.start") void received() {}

  @OnChange("name") void sameText() {} // CONSTANT_PATH
  @OnChange("state") void sameConstant() {} // CONSTANT_PATH
  @OnChange("names") void contents() {}
}
