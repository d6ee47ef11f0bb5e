package holders;

import dev.framewise.*;
import java.util.*;

public class Main {
  static class Page { @Published int number; }
  private interface Secret {}

  @Child final List<Page> pages = new ArrayList<>();
  @Observed private Page open;
  @Observed Page isRead;
  @State boolean readValue;
  @Child List<Secret> secrets;

  public static void run(List<String> trace) {
    Main model = new Main();
    ManualLoop loop = FrameLoop.manual();
    MainObserver observer = MainObserver.of(loop, model);
    LiveValue<List<Page>> pages = observer.pagesValue();
    LiveValue<Page> open = observer.openValue();
    pages.onChange((before, after) -> trace.add("pages " + before.size() + " -> " + after.size()));
    open.onChange((before, after) -> trace.add("open " + before + " -> " + after.number));
    loop.tick();
    model.pages.add(new Page());
    loop.tick();
    model.open = model.pages.get(0);
    loop.tick();
    trace.add("live " + (pages.get() == model.pages) + " " + (open.get() == model.open));
    trace.add("the getter keeps its name " + observer.isReadValue());
  }
}
