package app;

import dev.framewise.*;
import java.awt.Point;
import java.util.*;
import java.util.concurrent.atomic.*;

class Tracks {
  static class Open { int x; }
  static class Page { @State int number; }
  @Tracked static class Box<T> { T item; }
  record Held(Open open) {}
  record Refers(Page page) {}
  sealed interface Figure {}
  record Dot(int x) implements Figure {}
  record Blot(Open open) implements Figure {}
  interface Movable { void setX(int x); }

  @Tracked interface Face {} // NOT_TRACKABLE
  @Tracked enum Choice {} // NOT_TRACKABLE
  @Tracked class Inner {} // NOT_TRACKABLE
  @Tracked static class Both { @State int x; } // NOT_TRACKABLE
  @Tracked static class BelowModel extends Page {} // NOT_TRACKABLE
  static class BelowTracked extends Box<String> { @State int x; } // NOT_TRACKABLE
  @Tracked private static class Secret {} // PRIVATE_CLASS
  private static class SecretBelow extends Box<String> {} // PRIVATE_CLASS
  @Tracked static class Below extends Open {} // UNTRACKED_SUPERCLASS
  @Tracked static class BelowJdk extends Random {} // UNTRACKED_SUPERCLASS
  @Tracked @TrackedType(Open.class) static class BelowNamed extends Open {}
  static class BelowBelowNamed extends BelowNamed { int y; }
  static class Hides extends Box<String> { String item; } // HIDDEN_PROPERTY
  static class Argument extends Box<Open> {} // MISSED_EDIT

  @Tracked(key = "di", ignore = "nothing", identity = {"id", "gone"}) // UNKNOWN_PROPERTY UNKNOWN_PROPERTY PRIMITIVE_OPTION UNKNOWN_PROPERTY
  static class Attributes { int id; transient Object gone; }
  @Tracked(key = "id", ignore = {"id", "gone"}) // UNKNOWN_PROPERTY
  static class IgnoredKey { int id; transient Object gone; }
  @Tracked(key = "item", identity = "item") static class InheritedNames extends Box<Open> {}

  @Tracked static class Misnamed { int x; Misnamed(int y) {} } // NO_FITTING_CONSTRUCTOR
  @Tracked static class Mistyped { int x; Mistyped(String x) {} } // NO_FITTING_CONSTRUCTOR
  @Tracked static class Fixed { final UUID id = UUID.randomUUID(); } // NO_FITTING_CONSTRUCTOR
  @Tracked static class FixedRecord { final Dot dot = new Dot(1); } // NO_FITTING_CONSTRUCTOR
  @Tracked(identity = "box") static class FixedReference { final Box<String> box = null; } // NO_FITTING_CONSTRUCTOR
  @Tracked abstract static class Keyed { private final int id; Keyed(int number) { id = number; } }
  static class LosesKey extends Keyed { LosesKey() { super(1); } } // NO_FITTING_CONSTRUCTOR
  static class KeepsKey extends Keyed { KeepsKey(int id) { super(id); } }

  @Tracked(identity = "reference", ignore = "ignored")
  static class Properties {
    private enum Mode {}

    Open open; // MISSED_EDIT
    List<Held> held; // MISSED_EDIT
    Mode mode; // UNNAMEABLE_TYPE
    List<Mode> modes;
    Page model;
    List<Open> reference;
    Open ignored;
    transient Open passing;
    @SuppressWarnings("framewise") Open accepted;
  }

  @TrackedType(Point.class) static class Stray {} // STRAY_TRACKED_TYPE
  @TrackedType(Box.class) static class Twice { @State int x; } // NOT_TRACKABLE
  @TrackedType(Page.class) static class NamesModel { @State int x; } // NOT_TRACKABLE
  @TrackedType(Movable.class) static class NamesInterface { @State int x; } // NOT_TRACKABLE
  @TrackedType(int[].class) static class NamesArray { @State int x; } // NOT_TRACKABLE
  @TrackedType(ArrayList.class) static class NamesList { @State int x; } // NOT_TRACKABLE
  @TrackedType(java.awt.Color.class) static class NoConstructor { @State int x; } // NOT_TRACKABLE
  @TrackedType(Random.class) static class NoProperties { @State int x; } // NOT_TRACKABLE
  @TrackedType(value = Point.class, key = "z") static class WrongKey { @State int x; } // UNKNOWN_PROPERTY

  static class Outer { Open open; }

  @TrackedType(Point.class)
  @TrackedType(Outer.class)
  static class Fields {
    @State Point point;
    @State java.awt.geom.Point2D abstracted;
    @State Box<List<Point>> points;
    @State Outer outer; // MISSED_EDIT
    @State Open[][] grid; // MISSED_EDIT
    @State Optional<Open> optional; // MISSED_EDIT
    @State Map<String, ? extends Set<Open>> map; // MISSED_EDIT
    @State Map.Entry<Open, String> entry; // MISSED_EDIT
    @State Box<Box<Open>> boxed; // MISSED_EDIT
    @State Figure figure; // MISSED_EDIT
    @State AtomicReference<String> reference; // MISSED_EDIT
    @State List<Page> pages; // MODEL_AS_VALUE
    @State Optional<Page> page; // MODEL_AS_VALUE
    @State Map<Open, String> keys;
    @State Refers refers;
    @State Box<Page> boxedModel;
    @State Movable unseen;
    @State Object anything;
    @State Nest<String> nest;
    @State(copy = "same") final Date fixed = new Date(); // FINAL_COPY
    @State(copy = "same", undoable = false) final Date passing = new Date();

    static Date same(Date date) { return date; }
  }

  record Nest<T>(T value, Nest<List<T>> lists, Nest<Set<T>> sets) {}

  static class InheritsNaming extends Fields { @State Point more; }
}
