package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Environment;
import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.OnMount;
import dev.framewise.Published;
import dev.framewise.Render;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What fields hold without mounting it: ignored objects, and proxies. */
class UnmountedObjectsTest {
  private final List<Failure> failures = new ArrayList<>();
  private final FrameLoop.Builder builder = FrameLoop.builder().onError(failures::add);

  interface Part {}

  static class Model implements Part {
    @Published int count;
    int mounts;

    @OnMount
    void mounted() {
      mounts++;
    }
  }

  static class Holder {
    @Observed(undoable = true)
    Part observed;

    @Observed(undoable = false)
    final Map<String, Part> byName = new HashMap<>();

    @Child final List<Part> children = new ArrayList<>();

    @Environment(optional = true)
    Part environment;

    int renders;

    @Render
    void render() {
      renders++;
    }
  }

  private static Part proxy() {
    return (Part)
        Proxy.newProxyInstance(
            Part.class.getClassLoader(),
            new Class<?>[] {Part.class},
            (proxy, method, arguments) -> method.invoke("target", arguments));
  }

  private static Holder holding(ManualLoop loop, Part part) {
    Holder holder = new Holder();
    holder.observed = part;
    holder.byName.put("part", part);
    holder.children.add(part);
    loop.provide(Part.class, part);
    UnmountedObjectsTest_HolderObserver.of(loop, holder);
    loop.tick();
    return holder;
  }

  @Test
  void anIgnoredModelIsHeldAndNotHeardWhileItsNeighbourIsMounted() {
    Model ignored = new Model();
    Model other = new Model();
    ManualLoop loop = builder.ignore(object -> object == ignored).manual();
    Holder holder = holding(loop, ignored);

    ignored.count++;
    loop.tick();
    assertThat(holder.renders).isEqualTo(1);
    holder.children.add(other);
    loop.tick();

    assertThat(holder.environment).isSameAs(ignored);
    assertThat(List.of(ignored.mounts, other.mounts)).containsExactly(0, 1);
    assertThat(failures).isEmpty();
  }

  @Test
  void anUndoPutsAnIgnoredModelBackIntoItsFieldAndLeavesItsStateAlone() {
    Model ignored = new Model();
    ManualLoop loop = builder.ignore(object -> object == ignored).manual();
    Holder holder = holding(loop, ignored);
    History history = UnmountedObjectsTest_HolderObserver.of(loop, holder).history();

    ignored.count = 7;
    holder.children.clear();
    loop.tick();
    history.undo();
    loop.tick();

    assertThat(holder.children).containsExactly(ignored);
    assertThat(ignored.count).isEqualTo(7);
    assertThat(ignored.mounts).isZero();
    assertThat(failures).isEmpty();
  }

  @Test
  void theObserverOfAnIgnoredModelReadsAndWritesItUnmounted() {
    Model ignored = new Model();
    ManualLoop loop = builder.ignore(object -> object == ignored).manual();
    var observer = UnmountedObjectsTest_ModelObserver.of(loop, ignored);

    observer.setCount(2);
    loop.tick();

    assertThat(observer.countValue().get()).isEqualTo(2);
    assertThat(ignored.mounts).isZero();
    assertThat(failures).isEmpty();
  }

  @Test
  void aPredicateThatThrowsIsAFailureOfTheField() {
    ManualLoop loop =
        builder.ignore(object -> object instanceof Part && ((Model) object).count > 0).manual();
    Holder holder = new Holder();
    holder.children.add(new Part() {});
    UnmountedObjectsTest_HolderObserver.of(loop, holder);
    loop.tick();

    assertThat(failures).extracting(Failure::member).containsExactly("children");
    assertThat(failures.get(0).cause()).isInstanceOf(ClassCastException.class);
  }

  @Test
  void aProxyIsRefusedOnceWhereAModelIsExpectedAndHeldAsAService() {
    ManualLoop loop = builder.manual();
    Holder holder = holding(loop, proxy());
    holder.children.add(new Model());
    loop.tick();

    assertThat(failures)
        .extracting(Failure::member)
        .containsExactlyInAnyOrder("observed", "byName", "children");
    assertThat(failures.get(0).cause()).hasMessageContainingAll("proxy", "the object behind it");
    assertThat(holder.environment).isSameAs(holder.observed);
  }

  @Test
  void anIgnoredProxyIsHeld() {
    Part proxy = proxy();
    Holder holder = holding(builder.ignore(object -> object == proxy).manual(), proxy);

    assertThat(holder.renders).isEqualTo(1);
    assertThat(failures).isEmpty();
  }
}
