package deprecated;

import dev.framewise.*;
import java.util.*;

@SuppressWarnings({"deprecation", "removal"})
public class Main {
  @Deprecated(forRemoval = true)
  static class Old {
    @Deprecated @State int count;
    @Deprecated(forRemoval = true) @State Observer unused;
    List<String> trace;

    @Deprecated void setCount(int count) { trace.add("set " + count); this.count = count; }
    @Deprecated(forRemoval = true) @Computed int twice() { return 2 * count; }
    @Deprecated @OnChange("count") void changed(int after) { trace.add("now " + after); }
  }

  public static void run(List<String> trace) {
    Old old = new Old();
    old.trace = trace;
    ManualLoop loop = FrameLoop.manual();
    Main_OldObserver observer = Main_OldObserver.of(loop, old);
    observer.setCount(2);
    loop.tick();
    trace.add("" + observer.getTwice());
  }
}
