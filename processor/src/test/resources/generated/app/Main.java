package app;

import dev.framewise.*;
import java.util.*;

public class Main extends Parent {
  @State Point point = new Point(1);
  @State List<Point> points = new ArrayList<>();
  List<String> trace;

  @OnChange("point.x") void moved(int before, int after) { trace.add("x " + before + " -> " + after); }
  @OnChange("level") void raised(int after) { trace.add("level " + after); }
  @OnChange("points") void added(List<Point> after) { trace.add("points " + after.size()); }
  @OnMount void mounted(MainObserver self) {}

  static class Named {
    record Spot(int x) {}

    @State Spot point = new Spot(0);
    List<String> trace;

    @OnChange(Paths.X) void moved(int after) { trace.add("constant " + after); }
  }

  public static void run(List<String> trace) {
    Main model = new Main();
    Named named = new Named();
    model.trace = named.trace = trace;
    ManualLoop loop = FrameLoop.manual();
    MainObserver observer = MainObserver.of(loop, model);
    observer.setPoint(new Point(2));
    observer.setLevel(3);
    observer.getPoints().add(new Point(0));
    Main_NamedObserver.of(loop, named).setPoint(new Named.Spot(9));
    loop.tick();
  }
}
