package watching;

import dev.framewise.*;
import java.util.*;

public class Main {
  static class Part {
    @State int size;
    @State(identity = true) List<String> big = new ArrayList<>();
    @Child Part inner;
  }

  @Child final Part child = new Part();
  @Observed final Part held = new Part();
  Subject<String> lines = new Subject<>();
  List<String> trace;

  @Render void render() { trace.add("render"); }
  @OnChange("child.size") void child() { trace.add("child"); }
  @OnChange("held.big") void big() { trace.add("big"); }
  @OnChange("held.inner") void inner() { trace.add("inner"); }
  @OnChange(value = "held.size", passive = true) void passive() {}
  @OnChange("held.size") void active() { trace.add("active"); }
  @OnReceive("lines") void line(String line) { trace.add(line); }

  public static void run(List<String> trace) {
    Main model = new Main();
    model.trace = new ArrayList<>();
    ManualLoop loop = FrameLoop.manual();
    MainObserver observer = MainObserver.of(loop, model);
    loop.tick();
    List<Runnable> edits =
        List.of(
            () -> model.child.size++,
            () -> model.held.big.add("unseen"),
            () -> model.held.inner = new Part(),
            () -> model.held.size++,
            () -> model.lines = new Subject<>(),
            () -> model.lines.send("followed"));
    for (Runnable edit : edits) {
      model.trace.clear();
      edit.run();
      loop.tick();
      trace.add(String.join(" ", model.trace));
    }
    observer.close();
  }
}
