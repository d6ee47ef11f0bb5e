package dev.framewise.tests.lifecycle;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.Environment;
import dev.framewise.Events;
import dev.framewise.Observed;
import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.OnMount;
import dev.framewise.OnReceive;
import dev.framewise.OnUnmount;
import dev.framewise.OnWillDisappear;
import dev.framewise.Provide;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.SceneScope;
import dev.framewise.Scope;
import dev.framewise.State;
import dev.framewise.Subject;
import dev.framewise.Task;
import dev.framewise.UpdateLoopException;
import dev.framewise.tests.frames.LoopFixture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However an object leaves, it first hears all that it is owed. */
class LeavingTest extends LoopFixture {
  enum Way {
    OBSERVER,
    SCENE,
    LOOP,
    CHILD_FIELD,
    OBSERVED_FIELD
  }

  static class Owner {
    @Child Object child;
    @Observed Object observed;
  }

  class Page {
    @Published String text = "a";
    Scope self;

    @OnMount
    void mounted(Scope self) {
      this.self = self;
    }

    @OnChange("text")
    void edited(String before, String after) {
      log(before, "->", after);
    }

    @Render
    void render() {
      log("render", text);
    }

    @OnWillDisappear
    void leaving() {
      log("leaving");
    }

    @OnUnmount
    void gone() {
      log("gone");
    }
  }

  /** Mounts the page, and returns what makes it leave that way. */
  private Runnable mount(Page page, Way way) {
    Owner owner = new Owner();
    owner.child = way == Way.CHILD_FIELD ? page : null;
    owner.observed = way == Way.OBSERVED_FIELD ? page : null;
    LeavingTest_OwnerObserver.of(loop, owner);
    Runnable end =
        switch (way) {
          case OBSERVER -> LeavingTest_PageObserver.of(loop, page)::close;
          case SCENE, LOOP -> {
            SceneScope scene = loop.newScene();
            LeavingTest_PageObserver.of(scene, page);
            yield way == Way.SCENE ? scene::close : loop::close;
          }
          case CHILD_FIELD -> () -> owner.child = null;
          case OBSERVED_FIELD -> () -> owner.observed = null;
        };
    skipFrame();
    return end;
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LOOP")
  void anUnseenEditIsToldAndNotRendered(Way way) {
    Page page = new Page();
    Runnable end = mount(page, way);
    page.text = "b";
    end.run();

    assertThat(frame()).containsExactly("a -> b", "leaving", "gone");
  }

  @ParameterizedTest
  @EnumSource
  void whatAControlCommitsIsToldAndWhatTheObjectOwnsClosesLast(Way way) {
    Page page = new Page();
    Runnable end = mount(page, way);
    page.self.own(() -> log("file closed"));
    page.self.beforeClose(() -> page.text = "typed");
    page.self.beforeClose(() -> log("withdrawn")).close();
    end.run();

    assertThat(frame()).containsExactly("a -> typed", "leaving", "gone", "file closed");
  }

  class Saving extends Page {
    final Subject<String> keys = new Subject<>();
    final Events<String> typed = keys.debounce(ofMillis(300), loop).delay(ofSeconds(5), loop);
    @State String saved = "";

    @OnReceive("typed")
    void type(String key) {
      text = key;
    }

    @OnChange(value = "text", debounceMillis = 300)
    void save(String now) {
      saved = now;
    }

    @OnChange("saved")
    void confirm(String now) {
      log("saved", now);
    }

    @Task(id = "saved")
    void upload(String now) {
      if (!now.isEmpty()) {
        log("uploaded");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void heldValuesThenSavesAreHeardInTurnAndTasksAreDropped(Way way) {
    loop = builder().taskExecutor(Runnable::run).manual();
    Saving page = new Saving();
    Runnable end = mount(page, way);
    page.keys.send("b");
    page.keys.send("c");
    end.run();

    assertThat(frame()).containsExactly("a -> c", "saved c", "leaving", "gone");
  }

  @Test
  void aClosingLoopEmptiesTheTimedOperatorsOfPlainListenersToo() {
    Subject<String> keys = new Subject<>();
    loop.own(keys.debounce(ofMillis(300), loop).listen(this::log));
    keys.send("last");
    loop.close();

    assertThat(logged()).containsExactly("last");
  }

  @Test
  void aScenesResourcesOutliveItsObjectsWheneverTheyWereGivenToIt() {
    SceneScope scene = loop.newScene();
    scene.own(() -> log("first closed"));
    Page page = new Page();
    LeavingTest_PageObserver observer = LeavingTest_PageObserver.of(scene, page);
    observer.own(() -> log("observer's closed"));
    scene.own(() -> log("last closed"));
    observer.textBinding().beforeClose(() -> page.text = "typed");
    skipFrame();
    scene.close();

    assertThat(frame())
        .containsExactly(
            "a -> typed", "leaving", "gone", "last closed", "observer's closed", "first closed");
  }

  class Uploading extends Page {
    @OnChange(value = "text", debounceMillis = 300)
    void save(String now) {
      var unused = loop.inBackground(() -> now).thenAccept(text -> log("wrote", text));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void resourcesAlsoOutliveTheJobOfALastSave(boolean wholeLoop) {
    SceneScope scene = loop.newScene();
    scene.own(() -> log("file closed"));
    LeavingTest_PageObserver.of(scene, new Uploading()).setText("b");
    skipFrame();
    if (wholeLoop) {
      loop.close();
    } else {
      scene.close();
      loop.settle(ofSeconds(30));
    }

    assertThat(logged()).containsExactly("leaving", "gone", "wrote b", "file closed");
  }

  @Test
  void aScopeThatHoldsNothingClosesItsResourcesAtOnce() {
    SceneScope scene = loop.newScene();
    scene.own(() -> log("closed"));
    scene.close();

    assertThat(logged()).containsExactly("closed");
  }

  class Mirror {
    @Observed final Page page;

    Mirror(Page page) {
      this.page = page;
    }

    @OnChange("page.text")
    void mirrored(String now) {
      log("mirrored", now);
    }
  }

  @Test
  void aHolderThatLeavesWithItsModelHearsWhatThatIsOwed() {
    Saving page = new Saving();
    var mirror = LeavingTest_MirrorObserver.of(loop, new Mirror(page));
    skipFrame();
    page.keys.send("b");
    mirror.close();

    assertThat(frame()).containsExactly("a -> b", "mirrored b", "saved b", "leaving", "gone");
  }

  class Overwriting extends Mirror {
    final String last;

    Overwriting(Page page, String last) {
      super(page);
      this.last = last;
    }

    @OnDisappear
    void overwrite() {
      page.text = last;
    }
  }

  @Test
  void anObjectThatStaysHearsOneChangeHoweverOftenLeavingOnesLookedAtIt() {
    Page page = new Page();
    LeavingTest_PageObserver.of(loop, page);
    var mirror = LeavingTest_MirrorObserver.of(loop, new Overwriting(page, "c"));
    skipFrame();
    page.text = "b";
    mirror.close();

    assertThat(frame()).containsExactly("mirrored b", "mirrored c", "render c", "a -> c");
  }

  @Test
  void andNoneIfTheyTakeItBack() {
    Page page = new Page();
    LeavingTest_PageObserver.of(loop, page);
    var mirror = LeavingTest_MirrorObserver.of(loop, new Overwriting(page, "a"));
    skipFrame();
    page.text = "b";
    mirror.close();

    assertThat(frame()).containsExactly("mirrored b", "mirrored a");
  }

  class Appearing {
    @OnAppear
    void appear() {
      log("appear");
    }
  }

  @Test
  void theReplacementOfAnEditedPartAppearsInItsTurn() {
    Owner owner = new Owner();
    Page page = new Page();
    owner.child = page;
    LeavingTest_OwnerObserver.of(loop, owner);
    skipFrame();
    page.text = "b";
    owner.child = new Appearing();

    assertThat(frame()).containsExactly("a -> b", "leaving", "appear", "gone");
  }

  static class Restless {
    @State int n;

    @OnChange("n")
    void again() {
      n++;
    }
  }

  @Test
  void theRunLimitEndsALeavingThatWouldNot() {
    loop = builder().runLimit(5).manual();
    Restless restless = new Restless();
    var observer = LeavingTest_RestlessObserver.of(loop, restless);
    skipFrame();
    observer.setN(1);
    observer.close();
    loop.tick();

    assertThat(restless.n).isEqualTo(6);
    assertThat(failure().cause()).isInstanceOf(UpdateLoopException.class);
    assertThat(loop.dump()).contains("mounted: 0");
  }

  static class Names {
    @Published final Map<Integer, String> byId = new HashMap<>(Map.of(1, "a", 2, "b", 3, "c"));
  }

  class Row {
    final int id;
    @Environment Names names;

    Row(int id) {
      this.id = id;
    }

    @Render
    void render() {
      log(names.byId.get(id).length(), id);
    }
  }

  class Table {
    @Provide @Observed final Names names = new Names();
    @Child final List<Row> rows = new ArrayList<>(List.of(new Row(1), new Row(2), new Row(3)));
    @Child final List<Row> pinned = new ArrayList<>();
    Runnable edit = () -> {};

    @Render
    void render() {
      edit.run();
    }
  }

  @Test
  void aChildThatItsParentsRenderDropsIsNotRenderedAndOneThatItMovesIs() {
    Table table = new Table();
    LeavingTest_TableObserver.of(loop, table);
    skipFrame();
    table.names.byId.remove(1);
    table.edit =
        () -> {
          table.edit = () -> {};
          table.rows.remove(0);
          table.pinned.add(table.rows.remove(1));
        };

    assertThat(frame()).containsExactly("1 2", "1 3");
  }

  class DerivingRow extends Row {
    DerivingRow(int id) {
      super(id);
    }

    @Computed
    int width() {
      return names.byId.get(id).length();
    }

    @OnChange("width")
    void resized() {
      log("resized");
    }
  }

  @Test
  void aRowThatGoesWithItsDataIsNoFailure() {
    Table table = new Table();
    table.rows.clear();
    table.rows.add(new DerivingRow(1));
    LeavingTest_TableObserver.of(loop, table);
    skipFrame();
    table.rows.clear();
    table.names.byId.clear();

    assertThat(frame()).isEmpty();
  }
}
