package effects;

import dev.framewise.*;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;

public class Main {
  @Published int count = 2;
  @State private int doubled;
  @State String label;
  @Observed private final Part part = new Part();
  private final Subject<Integer> pings = new Subject<>();
  private final Executor direct = Runnable::run;
  List<String> trace;

  @OnMount private void mounted(MainObserver self) { trace.add("mounted " + self.getCount()); }
  @OnAppear void appeared(ModelObserver<? extends Main> self) { trace.add("appeared " + (self.model() == this)); }
  @OnUnmount private int unmounted(Scope self) { trace.add("unmounted " + (self instanceof MainObserver)); return 0; }

  private Events<String> made() { return Events.just("once"); }

  @OnReceive("count") void own(long value) { trace.add("own " + value); }
  @OnReceive("pings") private void ping(int value) { trace.add("ping " + value); }
  @OnReceive("made") void made(CharSequence value) { trace.add("made " + value); }
  @OnReceive("part.size") void held(Integer value) { trace.add("held " + value); }

  @Task(id = "count", into = "doubled", executor = "direct")
  private int twice(int count) { return 2 * count; }

  @Task(id = {"count", "doubled"}, into = "label")
  CompletionStage<String> describe(Object count, long doubled) { return CompletableFuture.completedFuture("" + count); }

  public static void run(List<String> trace) {
    Main model = new Main();
    model.trace = trace;
    try (ManualLoop loop = FrameLoop.manual()) {
      MainObserver.of(loop, model);
      model.pings.send(7);
      loop.settle(Duration.ofSeconds(60));
      trace.add("doubled " + model.doubled);
      trace.add("label " + model.label);
    }
  }
}

class Part {
  @Published private int size = 4;
}
