package app;

import dev.framewise.*;
import java.util.*;

/** Cases just inside and just outside a rule. */
class Edges {
  interface Face {}
  static class Page implements Face { @State int x; }
  record Blank() implements Face {}
  static class Order implements Comparator<String> { public int compare(String a, String b) { return 0; } }
  static class Overloaded { boolean equals(Overloaded other) { return true; } }
  private static class Secret { int x; }

  static class Copies {
    @State(copy = "same") Order order; // COPY_WITHOUT_EQUALS
    @State(copy = "same") Overloaded overloaded; // COPY_WITHOUT_EQUALS
    @State(copy = "same") Face face;
    @State(copy = "same") Blank blank;

    @State(copy = "widened") String text; // NO_COPY_METHOD
    @State(copy = "unrelated") String word; // NO_COPY_METHOD

    <T> T same(T value) { return value; }
    Object widened(String value) { return value; }
    <T> Integer unrelated(T value) { return 0; }
  }

  static class Tabs {
    Page page;
    Blank blank;
    @Child(visible = "page") List<Face> byModel;
    @Child(visible = "blank") List<Face> byValue; // VISIBLE_TYPE
  }

  static class Receiver {
    @OnReceive("") void nothing() {} // MALFORMED_PATH
  }

  static class Chain {
    @State Chain a; // MODEL_AS_VALUE
    @Observed Chain n;
    @OnChange("n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n") void longest() {}
    @OnChange("n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n") void over() {} // LONG_PATH
  }

  /** A path through a member that is itself a mistake is no second one. */
  static class Once {
    @State Secret secret; // UNNAMEABLE_TYPE MISSED_EDIT
    @Computed void nothing() {} // VOID_COMPUTED
    @OnChange("secret") void first(int after) {}
    @OnChange("nothing") void second(int after) {}
  }

  static class Shadowing extends Page {
    int x;
    @Computed int getTotal() { return 0; }
    @OnChange("x") void plain() {} // UNWATCHED_PATH
    @OnChange("getTotal") void byMethodName(int after) {}
  }

  interface Cloner { static String copy(String value) { return value; } }

  static class Constants implements Cloner {
    @State(copy = "copy") String text; // NO_COPY_METHOD
    @State(identity = true) final List<String> same = List.of();
    @State final List<String> filled = new ArrayList<>();
    int plain;
    @OnChange("same") void replaced() {} // CONSTANT_PATH
    @OnChange("filled") void edited() {}
    @Computed("plain") int getTwice() { return 0; } // UNWATCHED_PATH
  }

  static class Ring {
    @Computed("b") int a() { return 0; } // COMPUTED_CYCLE
    @Computed("c") int b() { return 0; } // COMPUTED_CYCLE
    @Computed("a") int c() { return 0; } // COMPUTED_CYCLE
    @Computed("a") int outside() { return 0; }
  }

  static class Priced { @Computed int price() { return 0; } }
  static class Discounted extends Priced { @Override int price() { return 1; } }

  @ObserverOptions(sweep = false)
  static class Consumer {
    @Environment Page page;
    @Observed Discounted item;
    @OnChange("page.x") void unpublished() {} // UNPUBLISHED_PATH
    @OnChange("item.price") void stillComputed() {}
  }

  static class Mutables {
    @State Vector<String> copied;
    @State Rows ownClass;
    @State Thread thread; // MISSED_EDIT
    @State Locked locked; // MISSED_EDIT
    @SuppressWarnings("unused") @State Locked otherWarning; // MISSED_EDIT

    static final class Locked { public int x; }

    @SuppressWarnings("serial") static class Rows extends Vector<String> {}
  }

  static class Text<T extends CharSequence> {
    T value;
    class Line { T text; }
  }

  static class Wildcards {
    @State Text<? extends Object> wider;
    @State Text<? extends String> narrower;
    @State Text<? extends String>.Line line;
    @OnChange("wider.value") void declaredBound(CharSequence after) {}
    @OnChange("narrower.value") void ownBound(String after) {}
    @OnChange("line.text") void outerBound(String after) {}
    @OnChange("wider.value") void tooNarrow(String after) {} // PARAMETER_TYPE
  }

  static class Lamp { @State boolean on; }

  static class Names extends Lamp {
    @Computed Boolean isReady() { return true; }
    @OnChange("ready") void ready() {}
    @State int On; // NAME_CLASH
  }

  public static class Store {
    @Published private String wide = "";
    @Published private CharSequence narrow = "";
    @Published private String other = "";

    CharSequence getWide() { return wide; }
    String getNarrow() { return narrow.toString(); }
    int getOther() { return 0; }
  }

  @ObserverOptions(sweep = false)
  static class Getters {
    @Observed Store store;
    @OnChange({"store.wide", "store.getNarrow"}) void related() {}
    @OnChange("store.other") void unrelated() {} // UNPUBLISHED_PATH
  }

  static class Unnameable {
    private interface Marked {}
    record Value() implements Marked {}

    @State int set; // UNNAMEABLE_TYPE
    @State(copy = "copyOf") Value copied; // UNNAMEABLE_TYPE

    private Secret setSet(int value) { return null; }
    Value copyOf(Marked value) { return null; }
  }

  static class Dimmer extends Page { // UNNAMEABLE_TYPE
    private Secret setX(int value) { return null; }
    @Render void render() {}
  }

  private static class Root { private int depth; }
  static class Leaf extends Root {}

  static class Climber {
    @State Leaf leaf;
    @OnChange("leaf.depth") void climbed(String after) {} // UNNAMEABLE_TYPE
  }

  static class Reader { @Observed Page page; }
  static class PageCounter extends Reader { @Computed int page() { return 0; } }

  static class Sale extends Discounted {
    @OnChange("price") void stillComputed() {}
  }

  static class Free extends Priced {
    @Override @Render int price() { return 0; }
    @OnChange("price") void noLongerComputed() {} // UNWATCHED_PATH
  }

  static class Questions {
    @State int odd, ready;
    @Computed int isOdd() { return 0; }
    @Computed Boolean isReady() { return true; } // NAME_CLASH
  }

  interface View { @Render default void render(int once) {} } // IN_INTERFACE
}
