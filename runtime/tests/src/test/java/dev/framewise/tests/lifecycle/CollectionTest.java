package dev.framewise.tests.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Changes;
import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.Environment;
import dev.framewise.LiveValue;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.OnReceive;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.SceneScope;
import dev.framewise.State;
import dev.framewise.Subject;
import dev.framewise.Subscription;
import dev.framewise.Task;
import dev.framewise.tests.frames.LoopFixture;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test makes its garbage in a method of its own, so that no local variable keeps it. */
class CollectionTest extends LoopFixture {
  static class Shared {
    @Published int n;
    final Subject<Integer> bus = new Subject<>();
  }

  static class Part {
    @Environment Shared shared;
    @Observed Part peer;
    @Observed LiveValue<Integer> live;
    @Child final List<Part> parts = new ArrayList<>();

    @State(identity = true)
    Object payload = new Object();

    @State int n;

    @OnMount
    void mount(CollectionTest_PartObserver self) {
      self.nValue().onChange((before, after) -> payload = new Object());
      self.watch(() -> n).onChange((before, after) -> {});
    }

    @Computed
    Part me() {
      return this;
    }

    @Render
    void render() {}

    @OnChange
    void changed(Changes changes) {}

    @OnChange("payload")
    void replaced(Object before, Object after) {}

    @OnChange(value = "n", debounceMillis = 1_000)
    void later() {}

    @OnReceive("shared.bus")
    void receive() {}

    @OnReceive("shared.n")
    void follow() {}

    @Task(id = "n", debounceMillis = 1_000)
    void work() {}
  }

  final Shared shared = new Shared();
  final CollectionTest_SharedObserver sharedObserver =
      CollectionTest_SharedObserver.of(loop, shared);
  final List<WeakReference<Object>> garbage = new ArrayList<>();

  @BeforeEach
  void provide() {
    loop.provide(Shared.class, shared);
  }

  private <T> T expendable(T object) {
    garbage.add(new WeakReference<>(object));
    return object;
  }

  /** Two parts that hold each other, one with a child. */
  private Part cluster() {
    Part part = expendable(new Part());
    part.live = sharedObserver.nValue();
    part.peer = expendable(new Part());
    part.peer.peer = part;
    part.parts.add(expendable(new Part()));
    return part;
  }

  /** Uses the part, and leaves it with timers and a stream value waiting. */
  private void use(Part part) {
    loop.settle(Duration.ofMinutes(1));
    part.n++;
    sharedObserver.setN(shared.n + 1);
    loop.tick();
    shared.bus.send(1);
  }

  private void assertCollected() {
    loop.tick();
    long deadline = System.nanoTime() + Duration.ofSeconds(10).toNanos();
    do {
      System.gc();
    } while (garbage.stream().anyMatch(each -> !each.refersTo(null))
        && System.nanoTime() - deadline < 0);
    assertThat(garbage).isNotEmpty().extracting(WeakReference::get).containsOnlyNulls();
  }

  @Test
  void whatAClosedObserverHeldIsCollectedWhileTheLoopAndTheSharedModelLive() {
    openUseAndClose();
    assertCollected();
  }

  private void openUseAndClose() {
    try (var observer = CollectionTest_PartObserver.of(loop, cluster())) {
      use(observer.model());
    }
  }

  @Test
  void aRemovedChildIsCollectedWhileItsParentLives() {
    Part parent = new Part();
    CollectionTest_PartObserver.of(loop, parent);
    parent.parts.add(cluster());
    use(parent.parts.get(0));
    CollectionTest_PartObserver.of(loop, parent.parts.get(0));
    parent.parts.clear();
    assertCollected();
  }

  @Test
  void aDroppedModelIsCollectedWhileItsHolderLives() {
    Part holder = new Part();
    holder.peer = cluster();
    CollectionTest_PartObserver.of(loop, holder);
    use(holder.peer);
    holder.peer = null;
    assertCollected();
  }

  @Test
  void aClosedSceneIsCollectedWithItsObjects() {
    openUseAndCloseAScene();
    assertCollected();
  }

  private void openUseAndCloseAScene() {
    try (SceneScope scene = expendable(loop.newScene())) {
      use(CollectionTest_PartObserver.of(scene, cluster()).model());
    }
  }

  @Test
  void aReplacedValueIsCollectedWhileItsModelLives() {
    Part part = new Part();
    CollectionTest_PartObserver.of(loop, part);
    expendable(part.payload);
    part.payload = new Object();
    assertCollected();
  }

  @Test
  void closedListenersAndObserversAreCollectedWhileTheirModelLives() {
    listenAndClose();
    assertCollected();
  }

  private void listenAndClose() {
    List<Integer> heard = expendable(new ArrayList<>());
    Subscription field = sharedObserver.nValue().onChange((before, after) -> heard.add(after));
    Subscription watch = loop.watch(() -> shared.n).onChange((before, after) -> heard.add(after));
    shared.n++;
    loop.tick();
    field.close();
    watch.close();
    expendable(CollectionTest_SharedObserver.of(loop, shared)).close();
  }
}
