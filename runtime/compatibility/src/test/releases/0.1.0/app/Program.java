package app;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.time.Duration;
import java.util.List;

public final class Program {
  private Program() {}

  public static List<String> run() {
    Editor editor = new Editor();
    try (ManualLoop loop = FrameLoop.manual()) {
      EditorObserver observer = EditorObserver.of(loop, editor);
      observer.titleWillSet().listen(title -> editor.trace.add("will set " + title));
      observer.titleEvents().listen(title -> editor.trace.add("did set " + title));
      loop.settle(Duration.ofSeconds(30));
      observer.history();

      observer.titleBinding().set("draft");
      observer.setZoom(9);
      observer.setMode('b');
      editor.add("first");
      editor.marks.set(3);
      editor.stamp = 7;
      editor.keys.send("x");
      StoreObserver.of(loop, editor.store).setPrice(1.5);
      loop.settle(Duration.ofSeconds(30));
      loop.advance(Duration.ofMillis(100));
      editor.trace.add("length " + observer.getLength());

      observer.history().undo();
      loop.settle(Duration.ofSeconds(30));
      observer.setOpen(false);
    }
    return editor.trace;
  }
}
