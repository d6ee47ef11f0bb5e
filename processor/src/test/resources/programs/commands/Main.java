package commands;

import dev.framewise.*;
import java.time.Duration;
import java.util.*;
import java.util.function.*;

public class Main extends commands.far.Base<Integer> {
  private static class Secret {}

  @State String joined = "";
  @State long done;

  @Task(manual = true, into = "joined", progress = "done")
  private <N extends Number & Comparable<N>> String join(
      N model, char calls, byte java, List<Secret> hidden, LongConsumer progress) {
    progress.accept(3);
    return "" + model + calls + java + hidden;
  }

  @Task(manual = true) void many(int... numbers) {}

  public static void run(List<String> trace) {
    try (ManualLoop loop = FrameLoop.manual()) {
      MainObserver observer = MainObserver.of(loop, new Main());
      observer.startSend(1);
      observer.startJoin(2, 'c', (byte) -4, List.of());
      observer.startMany(1, 2);
      loop.settle(Duration.ofSeconds(30));
      trace.add(observer.getSent());
      trace.add(observer.getJoined() + " " + observer.getDone());
    }
  }
}
