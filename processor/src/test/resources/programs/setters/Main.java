package setters;

import dev.framewise.*;
import java.io.IOException;
import java.util.*;

abstract class Titled<T> {
  List<String> trace;

  void setTitle(T title) { trace.add("inherited " + title); }
}

public class Main extends Titled<String> {
  @State String title;
  @State private int level;
  @State String name = "a";
  @State(copy = "copyOf") private BitSet bits = new BitSet();
  @State(copy = "duplicate") BitSet more = new BitSet();

  private Main setLevel(int level) {
    this.level = Math.max(0, Math.min(10, level));
    return this;
  }

  void setLevel(long level) { trace.add("wrong overload"); }

  void setName(String name) throws IOException {
    if (name.isEmpty()) throw new IOException("empty");
    this.name = name;
  }

  private static BitSet copyOf(BitSet bits) { return (BitSet) bits.clone(); }
  BitSet duplicate(BitSet bits) { return (BitSet) bits.clone(); }

  @OnChange("bits") void bits(BitSet a, BitSet b) { trace.add(a + " -> " + b); }
  @OnChange("more") void more(BitSet a, BitSet b) { trace.add(a + " -> " + b); }

  public static void run(List<String> trace) {
    Main model = new Main();
    model.trace = trace;
    model.bits.set(1);
    ManualLoop loop = FrameLoop.manual();
    MainObserver observer = MainObserver.of(loop, model);
    observer.setLevel(99);
    trace.add("clamped " + model.level);
    try {
      observer.setName("");
    } catch (Exception e) {
      trace.add((e instanceof IOException ? "refused: " : "wrapped: ") + e.getMessage());
    }
    observer.levelBinding().set(-5);
    trace.add("bound " + model.level);
    observer.titleBinding().set("b");
    model.bits.set(2);
    model.more.set(5);
    loop.tick();
  }
}
