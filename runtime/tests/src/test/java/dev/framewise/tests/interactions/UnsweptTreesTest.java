package dev.framewise.tests.interactions;

import dev.framewise.Changes;
import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.History;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.OnReceive;
import dev.framewise.Published;
import dev.framewise.SceneScope;
import dev.framewise.State;
import dev.framewise.Subject;
import dev.framewise.tests.streams.OnManualLoop;
import org.junit.jupiter.api.Test;

/** Objects with {@code sweep = false} that depend on their descendants. */
class UnsweptTreesTest extends OnManualLoop {
  @ObserverOptions(sweep = false)
  class Panel {
    @Published boolean open;

    @Published(identity = true)
    Subject<String> messages = new Subject<>();

    @OnAppear
    void appeared() {
      trace.add("appeared");
    }
  }

  @ObserverOptions(sweep = false)
  class Drawer {
    @Child(visible = "panel.open")
    final Panel panel = new Panel();
  }

  @Test
  void aVisiblePathThroughAChildIsFollowed() {
    Drawer drawer = new Drawer();
    UnsweptTreesTest_DrawerObserver.of(loop, drawer);
    loop.tick();
    traced();
    UnsweptTreesTest_PanelObserver.of(loop, drawer.panel).setOpen(true);
    loop.tick();
    traced("appeared");
  }

  @ObserverOptions(sweep = false)
  class Middle {
    @Child final Panel panel = new Panel();
  }

  @ObserverOptions(sweep = false)
  class Top {
    @Child final Middle middle = new Middle();

    @OnReceive("middle.panel.messages")
    void received(String message) {
      trace.add(message);
    }
  }

  @Test
  void aReceiverFollowsAGrandchildsNewStream() {
    Top top = new Top();
    UnsweptTreesTest_TopObserver.of(loop, top);
    loop.tick();
    traced("appeared");
    Subject<String> next = new Subject<>();
    UnsweptTreesTest_PanelObserver.of(loop, top.middle.panel).setMessages(next);
    loop.tick();
    next.send("new");
    loop.tick();
    traced("new");
  }

  @ObserverOptions(sweep = false)
  class Summary {
    @Child final Middle middle = new Middle();

    @Computed("middle.panel.open")
    String state() {
      return middle.panel.open ? "open" : "shut";
    }
  }

  @ObserverOptions(sweep = false)
  class Title {
    @Observed final Summary summary = new Summary();

    @OnChange("summary.state")
    void changed(String after) {
      trace.add(after);
    }
  }

  @Test
  void aGrandchildsChangeReachesAHolderThroughAComputedValue() {
    Title title = new Title();
    UnsweptTreesTest_TitleObserver.of(loop, title);
    loop.tick();
    traced("appeared");
    UnsweptTreesTest_PanelObserver.of(loop, title.summary.middle.panel).setOpen(true);
    loop.tick();
    traced("open");
  }

  @ObserverOptions(sweep = false)
  class Form {
    @State String name = "";
    History history;

    @OnMount
    void mounted(UnsweptTreesTest_FormObserver observer) {
      history = observer.history();
      history.canUndo().onChange((before, after) -> trace.add("can undo " + after));
    }

    @OnChange("name")
    void changed(Changes changes) {
      trace.add(name + (changes.isRestore() ? " restored" : ""));
    }
  }

  @ObserverOptions(sweep = false)
  static class Desk {
    @Child Form form;
  }

  @Test
  void aChildKeepsItsHistoryWhenItMovesToAnotherScene() {
    Form form = new Form();
    SceneScope first = loop.newScene();
    var from = UnsweptTreesTest_DeskObserver.of(first, new Desk());
    var to = UnsweptTreesTest_DeskObserver.of(loop.newScene(), new Desk());
    from.update(desk -> desk.form = form);
    loop.tick();
    UnsweptTreesTest_FormObserver.of(loop, form).setName("edited");
    loop.tick();
    traced("edited", "can undo true");
    from.update(desk -> desk.form = null);
    to.update(desk -> desk.form = form);
    first.close();
    loop.tick();
    form.history.undo();
    loop.tick();
    traced(" restored", "can undo false");
  }
}
