package app;

import dev.framewise.*;
import java.util.*;
import lombok.NonNull;
import lombok.Setter;

public class Main {
  @Setter @NonNull @State private String name = "a";

  @Setter @State private boolean isOpen;

  // Were this class to wait a round under ECJ, its hook would make ECJ lose the earlier observer.
  @OnMount void mounted(MainObserver observer) {}

  static class Plain { @State int count; }

  static class Visit {
    @State Address address = new Address("Bergen");
    List<String> trace;

    @OnChange("address.city") void moved(String after) { trace.add("city " + after); }
  }

  public static void run(List<String> trace) {
    ManualLoop loop = FrameLoop.manual();
    try {
      MainObserver.of(loop, new Main()).setName(null);
    } catch (NullPointerException e) {
      trace.add("null refused");
    }
    Main_PlainObserver.of(loop, new Plain());
    Visit visit = new Visit();
    visit.trace = trace;
    Main_VisitObserver.of(loop, visit).setAddress(new Address("Oslo"));
    loop.tick();
  }
}
