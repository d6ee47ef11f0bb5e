package supertypes;

import dev.framewise.*;
import java.util.*;
import supertypes.far.Between;

public class Main {
  public static class Near { int level = 3; }

  interface Named { Object name(); default int rank() { return 7; } }
  interface Titled extends Named { @Override String name(); }
  interface Middle extends Titled {}

  // The vaguer name() is met first.
  abstract static class Both implements Named, Middle {}

  static class Book extends Both {
    @Override public String name() { return "Emma"; }
    @Override public String toString() { return "a book"; }
  }

  private static class Root { int depth = 2; }
  static class Leaf extends Root {}

  @State Leaf leaf;
  @State Both both;
  @State Named named;
  @State Between between;
  List<String> trace;

  @OnChange("both.name.length") void length(int after) { trace.add("length " + after); }
  @OnChange("both.rank") void rank(int after) { trace.add("default " + after); }
  @OnChange("named.toString") void text(String after) { trace.add(after); }
  @OnChange("between.level") void level(int after) { trace.add("level " + after); }
  @OnChange("leaf.depth") void depth(int after) { trace.add("depth " + after); }

  public static void run(List<String> trace) {
    Main model = new Main();
    model.trace = trace;
    ManualLoop loop = FrameLoop.manual();
    MainObserver.of(loop, model);
    model.both = new Book();
    model.named = model.both;
    model.between = new Between();
    model.leaf = new Leaf();
    loop.tick();
  }
}
