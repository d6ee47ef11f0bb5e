package dev.framewise.tests.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.Environment;
import dev.framewise.ModelObserver;
import dev.framewise.Observed;
import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.OnMount;
import dev.framewise.OnReceive;
import dev.framewise.OnUnmount;
import dev.framewise.OnWillDisappear;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.Scope;
import dev.framewise.State;
import dev.framewise.Subject;
import dev.framewise.tests.frames.LoopFixture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MountingTest extends LoopFixture {
  class Maker {
    @Published int n;
    @Child Screen made;

    @OnMount
    void mount(MountingTest_MakerObserver self) {
      log("mount maker");
      self.nValue().onChange((before, after) -> log("listener", before, after));
      self.watch(() -> n).onChange((before, after) -> log("watch", before, after));
      self.setN(1);
      n = 2;
      made = new Screen("made", line -> log(line));
    }

    @Computed
    int twice() {
      log("compute", n);
      return 2 * n;
    }

    @OnAppear
    void appear() {
      log("appear maker");
    }

    @Render
    void render() {
      log("render", n);
    }

    @OnChange("n")
    void changed(int before, int after) {
      log("n", before, after);
    }
  }

  @Test
  void ofRunsTheHookMountsWhatItMadeAndThenTakesTheSnapshot() {
    MountingTest_MakerObserver.of(loop, new Maker());
    assertThat(logged()).containsExactly("mount maker", "mount made", "compute 2");
  }

  @Test
  void whatTheMountHookWritesIsTheStartingStateForHandlersAndListeners() {
    Maker maker = new Maker();
    MountingTest_MakerObserver.of(loop, maker);
    logged();
    assertThat(frame()).containsExactly("appear maker", "appear made", "render 2");
    maker.n = 3;
    assertThat(frame())
        .containsExactly("compute 3", "render 3", "n 2 3", "listener 2 3", "watch 2 3");
  }

  class Hooks {
    @State int n;

    @OnMount
    void scope(Scope scope) {
      scope.own(() -> log("closed"));
    }

    @OnAppear
    void observer(ModelObserver<?> observer) {
      log("own model", observer.model() == this);
      n = 1;
    }

    @OnWillDisappear
    void typed(MountingTest_HooksObserver observer) {
      observer.setN(2);
    }

    @OnChange("n")
    void changed(int before, int after) {
      log(before, after);
    }
  }

  @Test
  void hooksTakeAnObserverOfAnyOfItsTypesAndWhatTheOthersWriteIsAChange() {
    var observer = MountingTest_HooksObserver.of(loop, new Hooks());
    assertThat(frame()).containsExactly("own model true", "0 1");
    observer.hide();
    assertThat(frame()).containsExactly("1 2");
    observer.close();
    assertThat(frame()).containsExactly("closed");
  }

  class Failing extends Screen {
    Failing() {
      super("failing", line -> log(line));
    }

    @OnMount
    @OnAppear
    @OnWillDisappear
    @OnDisappear
    @OnUnmount
    void fail() throws IOException {
      throw new IOException();
    }
  }

  @Test
  void aHookThatThrowsStopsNothing() {
    Failing failing = new Failing();
    failing.children.add(new Screen("child", line -> log(line)));
    var observer = ScreenObserver.of(loop, failing);
    assertThat(frame())
        .containsExactly("mount failing", "mount child", "appear failing", "appear child");
    observer.close();
    assertThat(frame()).hasSize(6).endsWith("unmount failing");
    assertThat(failures()).hasSize(5).allMatch(failure -> failure.member().equals("fail"));
  }

  class Growing extends Screen {
    Growing(int more) {
      super("level" + more, line -> log(line));
      n = more;
    }

    @OnAppear
    void grow() {
      if (n > 0) {
        children.add(new Growing(n - 1));
      }
    }

    @Render
    void render() {
      log("render", name);
    }
  }

  @Test
  void whatHooksAddIsMountedBeforeAnythingRenders() {
    ScreenObserver.of(loop, new Growing(2));
    assertThat(frame())
        .containsExactly(
            "mount level2",
            "appear level2",
            "mount level1",
            "appear level1",
            "mount level0",
            "appear level0",
            "render level2",
            "render level1",
            "render level0");
  }

  class Receiving {
    final Subject<Integer> inbox = new Subject<>();
    @State int n;
    @Child Screen child;

    @OnReceive("inbox")
    void receive(int value) {
      log("receive");
      n = value;
      child = new Screen("child", line -> log(line));
    }

    @Computed("n")
    int twice() {
      log("capture");
      return 2 * n;
    }

    @Render
    void render() {
      log("render");
    }

    @OnChange("n")
    void changed() {
      log("notify");
    }
  }

  @Test
  void aPassReceivesMountsCapturesRendersAndNotifies() {
    Receiving model = new Receiving();
    MountingTest_ReceivingObserver.of(loop, model);
    skipFrame();
    model.inbox.send(1);
    assertThat(frame())
        .containsExactly("receive", "mount child", "appear child", "capture", "render", "notify");
  }

  @Test
  void anObjectReceivesOnlyAfterItsFirstPass() {
    Receiving model = new Receiving();
    MountingTest_ReceivingObserver.of(loop, model);
    model.inbox.send(0);
    assertThat(frame()).startsWith("capture", "render", "receive");
  }

  @Test
  void aHandlerMayMountAnObjectWhichGetsItsFirstPassInThatFrame() {
    var observer = ScreenObserver.of(loop, new Screen("host", line -> {}));
    observer
        .nValue()
        .onChange(
            (before, after) -> ScreenObserver.of(loop, new Screen("dialog", this::log)).setN(1));
    observer.setN(1);
    assertThat(frame()).containsExactly("mount dialog", "appear dialog", "dialog 0 1");
  }

  class Launcher {
    @OnMount
    void mount(Scope self) {
      ScreenObserver.of(self, new Screen("launched", line -> log(line)));
      log("mounted launcher");
    }

    @OnUnmount
    void unmount() {
      log("unmount launcher");
    }
  }

  @Test
  void whatAHookMountsInItsObserverIsADescendantAndEndsWithIt() {
    var observer = MountingTest_LauncherObserver.of(loop, new Launcher());
    assertThat(frame()).containsExactly("mount launched", "mounted launcher", "appear launched");
    observer.hide();
    assertThat(frame()).containsExactly("will launched", "disappear launched");
    observer.close();
    assertThat(frame()).containsExactly("unmount launched", "unmount launcher");
  }

  @Test
  void anObserverFromAnotherThreadCanBeUsedOnTheLoopsBeforeAnyFrameAndMountsOnce() {
    List<ScreenObserver> made = new ArrayList<>();
    offThread(() -> made.add(ScreenObserver.of(loop, new Screen("a", line -> log(line)))));
    assertThat(logged()).isEmpty();

    made.get(0).setN(1);
    assertThat(frame()).containsExactly("mount a", "appear a", "a 0 1");
    made.get(0).close();
    assertThat(frame()).endsWith("unmount a");
  }

  @Test
  void scopesMayBeNestedAThousandDeep() {
    Scope scope = loop;
    for (int i = 0; i < 1_000; i++) {
      scope = ScreenObserver.of(scope, new Screen("level", line -> {}));
    }
    Scope deepest = scope;

    assertThatThrownBy(() -> ScreenObserver.of(deepest, new Screen("over", line -> log(line))))
        .hasMessage("Can't mount Screen: the tree would be over 1,000 deep");
    assertThat(frame()).isEmpty();
  }

  @Test
  void everyScopeKnowsItsLoop() {
    assertThat(loop.loop()).isSameAs(loop);
    assertThat(loop.newScene().loop()).isSameAs(loop);
  }

  static class Greeter {
    @Environment(optional = true)
    String language;
  }

  class Lobby {
    @Observed final Greeter greeter = new Greeter();

    @Render
    void render() {
      log("lobby");
    }
  }

  @Test
  void aPlainValueThatFillsAnOptionalFieldLaterIsNoChangeOfTheHolders() {
    Lobby lobby = new Lobby();
    MountingTest_LobbyObserver.of(loop, lobby);
    skipFrame();
    loop.provide(String.class, "Norwegian");
    assertThat(frame()).isEmpty();
    assertThat(lobby.greeter.language).isEqualTo("Norwegian");
  }

  class Row {
    @OnUnmount
    void unmounted() {
      log("row unmounted");
    }
  }

  /** Its type argument is not that of its elements. */
  @SuppressWarnings("serial")
  static class Rows<K> extends ArrayList<Row> {
    K sortKey;
  }

  static class Table {
    @Child final Rows<String> rows = new Rows<>();
  }

  @Test
  void anObserverOfANewChildInAListOfTheUsersOwnClassHoldsNothing() {
    Table table = new Table();
    MountingTest_TableObserver.of(loop, table);
    table.rows.add(new Row());
    MountingTest_RowObserver.of(loop, table.rows.get(0));
    skipFrame();
    table.rows.clear();
    assertThat(frame()).containsExactly("row unmounted");
  }
}
