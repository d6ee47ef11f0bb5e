package app;

import dev.framewise.*;
import java.util.*;
import library.Base;
import library.BaseObserver;

public class Main extends Base<String> {
  @State String hidden = "x";

  private void setTitle(String title) {
    trace.add("sub sets title " + title);
    store(title);
  }

  @Override @Computed protected int size() { return 10 + level(); }
  @Override @OnMount protected void mounted(BaseObserver<String> self) {}

  @OnChange("secret") private void secret(int after) { trace.add("sub sees secret " + after); }
  @OnChange("hidden") void hidden(String after) { trace.add("sub sees its own hidden " + after); }
  @OnChange("title") void title(String a, String b) { trace.add("sub sees title " + a + " -> " + b); }
  @OnChange("item.length") void item(int after) { trace.add("sub sees item length " + after); }
  @OnChange("size") void resized(int after) { trace.add("sub sees size " + after); }
  @Override @OnChange("title.length") protected void replaced() { trace.add("wrong path"); }
  @OnChange({"secret", "title"}) void once() { trace.add("sub runs once"); }
  @OnChange(value = "level", passive = true) void level(int after) { trace.add("sub reads protected " + after); }
  @OnChange(value = "plain", passive = true) void plain() { trace.add("plain never changes"); }

  public static void run(List<String> trace) {
    Main model = new Main();
    model.trace = trace;
    ManualLoop loop = FrameLoop.manual();
    BaseObserver<String> base = BaseObserver.of(loop, model);
    MainObserver observer = MainObserver.of(loop, model);
    loop.tick();
    model.touch();
    base.setTitle("b");
    observer.setItem("abc");
    observer.setHidden("y");
    loop.tick();
    trace.add(observer.getTitle() + " " + observer.getSize() + " " + base.getItem() + " " + observer.getHidden());
  }
}
