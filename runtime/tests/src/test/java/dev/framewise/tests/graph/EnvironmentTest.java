package dev.framewise.tests.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Child;
import dev.framewise.Environment;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.Provide;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.SceneScope;
import dev.framewise.tests.frames.LoopFixture;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentTest extends LoopFixture {
  static class Session {
    @Published String user = "guest";
  }

  class Leaf {
    @Environment private String theme;

    @Environment(optional = true)
    Session session;

    @OnMount
    void mount() {
      log("mount", theme);
    }

    @Render
    void render() {
      log("render", theme, session == null ? null : session.user);
    }

    @OnChange("theme")
    void changed(String before, String after) {
      log(before, after);
    }
  }

  @ObserverOptions(sweep = false)
  class UnsweptLeaf extends Leaf {}

  static class Themed {
    @Provide String theme;
    @Child final List<Leaf> leaves = new ArrayList<>();
    @Child Themed inner;
    @Observed Leaf seen;

    Themed(String theme, Leaf... leaves) {
      this.theme = theme;
      this.leaves.addAll(List.of(leaves));
    }
  }

  private EnvironmentTest_ThemedObserver mount(Themed themed) {
    return EnvironmentTest_ThemedObserver.of(loop, themed);
  }

  @Test
  void theNearestProviderFillsTheFieldBeforeTheMountHook() {
    loop.provide(String.class, "loop");
    Themed outer = new Themed("outer", new Leaf());
    outer.inner = new Themed("inner", new Leaf());
    mount(outer);
    assertThat(logged()).containsExactly("mount outer", "mount inner");
  }

  @Test
  void loopsScenesAndObserversProvideToWhatIsMountedInThem() {
    loop.provide(String.class, "loop");
    SceneScope scene = loop.newScene();
    EnvironmentTest_LeafObserver.of(scene, new Leaf());
    scene.provide(String.class, "scene");
    var observer = EnvironmentTest_LeafObserver.of(scene, new Leaf());
    observer.provide(String.class, "observer");
    EnvironmentTest_LeafObserver.of(observer, new Leaf());
    assertThat(logged()).containsExactly("mount loop", "mount scene", "mount observer");
    assertThat(frame())
        .filteredOn(line -> !line.startsWith("render"))
        .containsExactly("loop scene");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theFieldIsKeptCurrentAndActsAsState(boolean sweep) {
    Themed themed = new Themed("light", sweep ? new Leaf() : new UnsweptLeaf());
    mount(themed);
    skipFrame();
    themed.theme = "dark";
    assertThat(frame()).containsExactly("render dark null", "light dark");
    themed.theme = "darker".substring(0, 4);
    assertThat(frame()).isEmpty();
  }

  @Test
  void aModelThatIsProvidedLaterActsAsObserved() {
    mount(new Themed("light", new UnsweptLeaf()));
    skipFrame();
    Session session = new Session();
    loop.provide(Session.class, session);
    assertThat(frame()).containsExactly("render light guest");
    session.user = "admin";
    assertThat(frame()).containsExactly("render light admin");
    loop.provide(Session.class, new Session());
    assertThat(frame()).containsExactly("render light guest");
    session.user = "nobody";
    assertThat(frame()).isEmpty();
  }

  @Test
  void aMovedChildGetsItsNewEnvironment() {
    Themed outer = new Themed("outer", new UnsweptLeaf());
    outer.inner = new Themed("inner");
    mount(outer);
    skipFrame();
    outer.inner.leaves.add(outer.leaves.remove(0));
    assertThat(frame()).containsExactly("render inner null", "outer inner");
  }

  @Test
  void anObservedModelIsNoDescendantOfItsHolder() {
    loop.provide(String.class, "loop");
    Themed themed = new Themed("holder");
    themed.seen = new Leaf();
    mount(themed);
    assertThat(logged()).containsExactly("mount loop");
  }

  @Test
  void ofThrowsForAClassThatNobodyProvidesExactlyAndMountsNothing() {
    loop.provide(CharSequence.class, "not a String");
    Leaf leaf = new Leaf();
    assertThatThrownBy(() -> EnvironmentTest_LeafObserver.of(loop, leaf))
        .hasMessageContainingAll("Leaf", "theme", "String");
    assertThat(frame()).isEmpty();

    loop.provide(String.class, "late");
    EnvironmentTest_LeafObserver.of(loop, leaf);
    assertThat(frame()).containsExactly("mount late", "render late null");
  }

  @Test
  void fromAnotherThreadItIsReported() {
    offThread(() -> EnvironmentTest_LeafObserver.of(loop, new Leaf()));
    assertThat(frame()).isEmpty();
    assertThat(failure().cause()).hasMessageContainingAll("Leaf", "theme", "String");
  }

  class Bare {
    @Child Leaf leaf = new Leaf();

    @Render
    void render() {
      log("bare");
    }
  }

  @Test
  void forAChildItIsReportedOnceAndTheParentGoesOn() {
    EnvironmentTest_BareObserver.of(loop, new Bare());
    assertThat(frame()).containsExactly("bare");
    assertThat(frame()).isEmpty();
    assertThat(failure().cause()).hasMessageContainingAll("Leaf", "theme", "String");
  }

  class Relay {
    @Environment String outer;
    @Provide String inner;
    @Child Leaf leaf = new Leaf();

    @OnMount
    void mount() {
      inner = outer + "+";
    }

    @OnChange("outer")
    void changed() {
      inner = outer + "+";
    }
  }

  @Test
  void anObjectProvidesToItsDescendantsAndNotToItself() {
    loop.provide(String.class, "a");
    EnvironmentTest_RelayObserver.of(loop, new Relay());
    assertThat(frame()).containsExactly("mount a+", "render a+ null");
    loop.provide(String.class, "b");
    assertThat(frame()).containsExactly("render b+ null", "a+ b+");
  }

  @Test
  void anOptionalFieldGetsItsOwnValueBackOnUnmounting() {
    Session own = new Session();
    Session provided = new Session();
    loop.provide(String.class, "loop");
    loop.provide(Session.class, provided);
    Leaf leaf = new Leaf();
    leaf.session = own;
    var observer = EnvironmentTest_LeafObserver.of(loop, leaf);
    assertThat(leaf.session).isSameAs(provided);

    observer.close();
    loop.tick();
    assertThat(leaf.session).isSameAs(own);
  }
}
