package app;

import dev.framewise.Environment;
import dev.framewise.Observed;
import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.OnUnmount;
import dev.framewise.OnWillDisappear;
import dev.framewise.LiveValue;
import dev.framewise.State;
import java.util.List;

class Pane {
  private final List<String> trace;
  @Environment Store store;
  @Environment(optional = true) String theme = "plain";
  @Observed final LiveValue<String> title;
  @State long scroll;

  Pane(List<String> trace, LiveValue<String> title) {
    this.trace = trace;
    this.title = title;
  }

  @OnChange(value = "store.gross", initial = true)
  void repriced(double gross) {
    trace.add("gross " + gross + " " + theme);
  }

  @OnChange("title")
  void retitled(String title) {
    trace.add("pane " + title);
  }

  @OnAppear
  void appeared() {
    trace.add("appear");
  }

  @OnWillDisappear
  @OnDisappear
  void leaving() {
    trace.add("leaving");
  }

  @OnUnmount
  void unmounted() {
    trace.add("unmount");
  }
}
