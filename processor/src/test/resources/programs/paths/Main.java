package paths;

import dev.framewise.*;
import java.util.*;

public class Main {
  static class Data {
    int number = 1;
    private String hidden = "secret";
    int[] array = {1, 2};

    int getNumber() { return number + 100; }
    private boolean isReady() { return true; }
  }

  static class Cart {
    @Published int count;
    double total;

    @Computed private long getTotal() { return 2L * count; }
  }

  @State Data data;
  @Observed Cart cart = new Cart();
  @Observed LiveValue<Integer> live;
  Integer source = 1;
  List<String> trace;

  @OnChange("data.number") void getter(int a, int b) { trace.add("getter " + a + " -> " + b); }
  @OnChange("data.hidden") void hidden(String a, String b) { trace.add("private " + a + " -> " + b); }
  @OnChange("data.array.length") void length(int a, int b) { trace.add("length " + a + " -> " + b); }
  @OnChange("data.ready") void flag(boolean a, boolean b) { trace.add("flag " + a + " -> " + b); }
  @OnChange("cart.total") void computed(long a, long b) { trace.add("computed " + a + " -> " + b); }
  @OnChange("live") void live(int a, int b) { trace.add("live " + a + " -> " + b); }

  public static void run(List<String> trace) {
    Main model = new Main();
    model.trace = trace;
    ManualLoop loop = FrameLoop.manual();
    model.live = loop.watch(() -> model.source);
    MainObserver.of(loop, model);
    loop.tick();
    model.data = new Data();
    model.cart.count = 3;
    model.source = null;
    loop.tick();
  }
}
