package names;

import dev.framewise.*;
import java.util.*;

public class Main {
  static List<String> trace;

  public static void run(List<String> trace) {
    Main.trace = trace;
    ManualLoop loop = FrameLoop.manual();
    URLObserver.of(loop, new URL()).getUrl().setTime(2);
    ListingObserver.of(loop, new Listing<String>()).setItem("b");
    FrameObserver.of(loop, new Frame()).set幅(3);
    Box<Integer> box = new Box<>();
    BoxObserver.of(loop, box);
    box.self.setItem(4);
    loop.tick();
    var outer = OuterObserver.of(loop, new Outer<String, String, String, String>());
    outer.setValue("outer");
    var inner = Outer_InnerObserver.of(loop, new Outer.Inner());
    inner.setObserver(new Outer.Outer_InnerObserver());
    trace.add(outer.getValue() + " " + (inner.getObserver() != null) + " " + inner.getShadow());
  }
}

class URL {
  @State(copy = "copyOf") private Date url = new Date(1);

  static Date copyOf(Date date) { return new Date(date.getTime()); }

  @OnChange("url") private Object moved(Date before, Date after) {
    return Main.trace.add("copied " + before.getTime() + " -> " + after.getTime());
  }
}

class Listing<ListingShadow> {
  @State ListingShadow item;

  @OnChange("item") void changed(ListingShadow after) { Main.trace.add("item " + after); }
}

class Outer<names, OuterObserver, java, Integer> {
  static class Outer_InnerObserver {}
  static class InnerShadow {}

  static class Inner {
    @State private Outer_InnerObserver observer;
    @State private InnerShadow shadow;
  }

  @State private OuterObserver value;
  @State int count;
}

class Frame {
  @State private int 幅;

  @OnChange("幅") private void 変更(double after) { Main.trace.add("wide " + after); }
}

class Box<T> {
  @State T item;
  BoxObserver<T> self;

  @OnMount private void mounted(BoxObserver<T> observer) { self = observer; }

  @OnChange("item") private void changed(T after) { Main.trace.add("box " + after); }
}
