package dev.framewise.tests.lifecycle;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.OnReceive;
import dev.framewise.OnUnmount;
import dev.framewise.Published;
import dev.framewise.SceneScope;
import dev.framewise.Scope;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import org.junit.jupiter.api.Test;

/** Whatever runs in a last pass may do what it may in any other. */
class LastWordsTest extends LoopFixture {
  static class Owner {
    @Child Object child;
  }

  class Page {
    @State String text = "";
    @State String status = "";
    String plain = "";
    Runnable whenEdited = () -> {};
    Scope self;

    @OnMount
    void mounted(Scope self) {
      this.self = self;
    }

    @OnChange("text")
    void edited() {
      whenEdited.run();
    }

    @OnChange(value = "text", debounceMillis = 100)
    void save() {
      log("save");
      status = "saved";
    }

    @OnChange("status")
    void show() {
      log(status);
    }

    @OnUnmount
    void gone() {
      log("gone");
    }
  }

  private final Owner owner = new Owner();
  private final Page page = new Page();

  private void mountAsChild() {
    owner.child = page;
    LastWordsTest_OwnerObserver.of(loop, owner);
    skipFrame();
  }

  @Test
  void whatASaveWritesIsHeardIfItFallsDueInTheLastPass() {
    mountAsChild();
    page.text = "a";
    skipFrame();
    owner.child = null;
    loop.tick(ofSeconds(1));

    assertThat(logged()).containsExactly("save", "saved", "gone");
  }

  @Test
  void whatAWatchWritesIsHeard() {
    mountAsChild();
    page.self.watch(() -> page.plain).onChange((before, after) -> page.status = after);
    skipFrame();
    page.plain = "watched";
    owner.child = null;

    assertThat(frame()).containsExactly("watched", "gone");
  }

  @Test
  void soIsWhatAWatchOfAClosingLoopWrites() {
    mountAsChild();
    loop.watch(() -> page.plain).onChange((before, after) -> page.status = after);
    skipFrame();
    page.self.beforeClose(() -> page.plain = "committed");
    loop.close();

    assertThat(logged()).containsExactly("committed", "gone");
  }

  @Test
  void aListenerThatIsAddedAsItsObjectLeavesHearsTheLastPasses() {
    mountAsChild();
    page.self.beforeClose(
        () -> page.self.watch(() -> page.status).onChange((before, after) -> log("heard", after)));
    page.text = "a";
    owner.child = null;

    assertThat(frame()).containsExactly("save", "saved", "heard saved", "gone");
  }

  @Test
  void aSceneThatALeavingObjectClosesKeepsItsResourcesUntilThatHasGone() {
    SceneScope scene = loop.newScene();
    scene.own(() -> log("file closed"));
    var observer = LastWordsTest_PageObserver.of(scene, page);
    skipFrame();
    page.whenEdited = scene::close;
    page.text = "a";
    observer.close();

    assertThat(frame()).containsExactly("save", "saved", "gone", "file closed");
  }

  static class Store {
    @Published int count;
  }

  class Tally {
    @Observed final Store store = new Store();

    @OnReceive("store.count")
    void receive(int count) {
      log(count);
    }
  }

  @Test
  void aReceiverGetsAPlainWriteToAModelThatStays() {
    Tally tally = new Tally();
    LastWordsTest_StoreObserver.of(loop, tally.store);
    var observer = LastWordsTest_TallyObserver.of(loop, tally);
    skipFrame();
    tally.store.count = 7;
    observer.close();

    assertThat(frame()).containsExactly("7");
  }
}
