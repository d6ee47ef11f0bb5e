package dev.framewise.tests.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnReceive;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Subject;
import dev.framewise.Task;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class DumpTest {
  static class Store {
    @Published String token = "secret";

    @Override
    public String toString() {
      throw new AssertionError("A dump calls nothing of a model");
    }
  }

  static class Tab {
    @Observed final Store store;

    Tab(Store store) {
      this.store = store;
    }
  }

  static class App {
    final Store store = new Store();
    final Subject<String> bus = new Subject<>();

    @Child(visible = "current")
    final List<Tab> tabs = List.of(new Tab(store), new Tab(store));

    Tab current = tabs.get(0);
    @State String query = "";

    @OnChange(value = "query", debounceMillis = 300)
    void save() {}

    @Task
    CompletableFuture<String> load() {
      return new CompletableFuture<>();
    }

    @OnReceive("bus")
    void heard() {}
  }

  private final ManualLoop loop = FrameLoop.builder().taskExecutor(Runnable::run).manual();

  @Test
  void itShowsWhoHoldsWhatAndWhatIsHiddenOrLive() {
    App app = new App();
    var observer = DumpTest_AppObserver.of(loop, app);
    DumpTest_StoreObserver.of(loop, app.store).tokenEvents().listen(token -> {});
    observer.queryValue().onChange((before, after) -> {});
    loop.tick();
    observer.setQuery("private words");
    loop.tick();

    assertThat(loop.dump())
        .isEqualTo(
            """
            Store#3 held by Tab#2.store, Tab#4.store, an observer
              - subscriptions to tokenEvents: 1
            App#1 held by an observer
              - timer of save
              - task load
              - subscription of heard
              - listener of query
              Tab#2 held by App#1.tabs
              Tab#4 held by App#1.tabs, hidden
            mounted: 4, timers: 1, watches: 0
            """);
  }

  @Test
  void nothingIsLeftInItAfterUnmounting() {
    var observer = DumpTest_AppObserver.of(loop, new App());
    observer.watch(() -> 1).onChange((before, after) -> {});
    loop.tick();
    observer.setQuery("a");
    loop.tick();
    observer.close();
    loop.tick();

    assertThat(loop.dump()).isEqualTo("mounted: 0, timers: 0, watches: 0\n");
  }

  @Test
  void anotherThreadIsPointedToCall() {
    assertThatThrownBy(() -> CompletableFuture.supplyAsync(loop::dump).join())
        .cause()
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("call");
  }

  @Test
  void anObserverInAnotherObjectsScopeIsNamedByThatObject() {
    var outer = DumpTest_StoreObserver.of(loop, new Store());
    DumpTest_StoreObserver.of(outer, new Store());

    assertThat(loop.dump()).contains("\n  Store#2 held by an observer in the scope of Store#1\n");
  }
}
