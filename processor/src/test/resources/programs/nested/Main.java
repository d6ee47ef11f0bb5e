package nested;

import dev.framewise.*;
import java.util.*;

public class Main {
  static List<String> trace;

  static class Left {
    static class Item {
      @State int value;
      @Observed Right.Item right = new Right.Item();
      @OnChange("value") void changed(int after) { trace.add("left " + after); }
      @OnChange("right.value") void other(String after) { trace.add("right " + after); }
    }
  }

  interface Right {
    class Item {
      @Published String value = "a";
    }
  }

  enum Single {
    INSTANCE;
    @State private int uses;
    @OnChange("uses") void used(int after) { trace.add("enum " + after); }
  }

  record Basket(@Published List<String> items) {
    @OnChange("items.size") void grown(int after) { trace.add("record " + after); }
  }

  record Bag(@State List<String> items) {}

  // Each names the other's observer, so neither can wait for the other.
  static class Ping {
    @Provide Main_PingObserver self;
    @Environment(optional = true) Main_PongObserver other;
  }

  static class Pong {
    @State Main_PingObserver other;
  }

  public static void run(List<String> lines) {
    trace = lines;
    ManualLoop loop = FrameLoop.manual();
    Left.Item item = new Left.Item();
    Basket basket = new Basket(new ArrayList<>());
    Main_Left_ItemObserver.of(loop, item).setValue(1);
    Main_Right_ItemObserver.of(loop, item.right).setValue("b");
    Main_SingleObserver.of(loop, Single.INSTANCE).setUses(3);
    Main_BasketObserver.of(loop, basket).getItems().add("x");
    loop.tick();
    trace.add("bag " + Main_BagObserver.of(loop, new Bag(List.of("y"))).getItems());
  }
}
