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
