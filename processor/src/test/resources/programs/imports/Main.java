package imports;

import dev.framewise.*;
import imports.far.PageObserver;
import java.util.*;

/** Observers of another package that are yet to be written, and whose names this package has too. */
public class Main {
  @State imports.far.PageObserver page;

  public static void run(List<String> trace) {
    ManualLoop loop = FrameLoop.manual();
    MainObserver main = MainObserver.of(loop, new Main());
    main.setPage(PageObserver.of(loop, new imports.far.Page()));
    trace.add("page " + main.getPage().getNumber());
    CounterObserver counter = CounterObserver.of(loop, new Counter());
    imports.far.CounterObserver inherited = counter.getSelf();
    imports.far.CounterObserver listed = counter.getOthers().get(0);
    trace.add("counts " + inherited.getCount() + " " + listed.getCount());
  }
}

class Page {
  @State int lines;
}
