package app;

import base.Document;
import dev.framewise.Changes;
import dev.framewise.Child;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.OnReceive;
import dev.framewise.Provide;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.Subject;
import dev.framewise.Task;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.Executor;

class Editor extends Document {
  @Provide @Observed final Store store = new Store();
  @Child(visible = "open") final List<Pane> panes = new ArrayList<>();
  @State boolean open = true;
  @State(copy = "copyOf", undoable = false) final BitSet marks = new BitSet();
  @State(identity = true) Object selection;
  @State private float zoom;
  @State char mode = 'a';
  @State String upper = "";
  @State Exception failure;
  @State boolean loading;
  final Subject<String> keys = new Subject<>();
  final Executor direct = Runnable::run;
  int stamp;

  private static BitSet copyOf(BitSet marks) {
    return (BitSet) marks.clone();
  }

  private void setZoom(float zoom) {
    this.zoom = Math.min(zoom, 4);
  }

  @OnMount
  void mounted(EditorObserver self) {
    panes.add(new Pane(trace, self.titleValue()));
  }

  @Render("zoom")
  void render() {
    trace.add("zoom " + zoom);
  }

  @Override
  @OnChange({"title", "length", "marks", "mode", "selection"})
  protected void renamed() {
    trace.add("renamed");
  }

  @OnChange({"title", "marks", "mode", "open"})
  void changed(Changes changes) {
    trace.add(changes + " " + changes.isRestore());
  }

  @OnChange("lines.size")
  void grew(int before, int after) {
    trace.add("size " + before + " " + after);
  }

  @OnChange("panes.size")
  void split() {
    trace.add("split");
  }

  @OnChange(value = "stamp", passive = true)
  void stamped(int stamp) {
    trace.add("stamp " + stamp);
  }

  @OnChange(value = "upper", debounceMillis = 100)
  void save(String text) {
    trace.add("save " + text);
  }

  @OnReceive("keys")
  void pressed(String key) {
    trace.add("key " + key);
  }

  @OnReceive("store.price")
  void priced(double price) {
    trace.add("price " + price);
  }

  @Task(
      id = "title",
      into = "upper",
      error = "failure",
      running = "loading",
      whileVisible = true,
      executor = "direct")
  String shout(String title) {
    return title + "!";
  }
}
