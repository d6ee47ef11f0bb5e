package dev.framewise.tests.observers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Changes;
import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import dev.framewise.tests.observers.library.Widget;
import dev.framewise.tests.observers.library.WidgetObserver;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class InheritanceTest extends LoopFixture {
  class Button extends Widget {
    @State int clicks;

    Button() {
      super(line -> log(line));
    }

    @OnChange("title")
    void own(String after) {
      log("own", after);
    }

    @OnChange("clicks")
    void poked(int after) {
      log("clicked", after);
    }

    @OnChange("clicks")
    void local() {
      log("own local");
    }
  }

  @Test
  void theClassAtRunTimeDecidesAndTheSuperclassGoesFirst() {
    WidgetObserver.of(loop, new Button()).setTitle("OK");
    assertThat(frame()).containsExactly("base titled", "base local", "own OK");
  }

  @Test
  void aSubclassObserverHasTheInheritedMembers() {
    var observer = InheritanceTest_ButtonObserver.of(loop, new Button());
    observer.titleBinding().set("OK");
    assertThat(observer.getTitle()).isEqualTo("OK");
    assertThat(observer.getWidth()).isEqualTo(2);
  }

  @Test
  void methodsThatOnlyShareANameWithInaccessibleOnesOverrideNothing() {
    Button button = new Button();
    InheritanceTest_ButtonObserver.of(loop, button).setTitle("OK");
    button.poke();
    button.clicks = 7;
    assertThat(frame())
        .containsExactly(
            "base poked 1", "base titled", "base local", "own OK", "clicked 7", "own local");
  }

  static class Window {
    @Child Widget child;
    @Observed Widget shared;
  }

  @Test
  void aSubclassesHandlersRunInAFieldOfTheBaseType() {
    Window window = new Window();
    Button child = new Button();
    Button shared = new Button();
    window.child = child;
    window.shared = shared;
    InheritanceTest_WindowObserver.of(loop, window);
    child.clicks = 1;
    shared.clicks = 2;
    assertThat(frame()).containsExactly("clicked 2", "own local", "clicked 1", "own local");
  }

  class Unannotated extends Widget {
    Unannotated() {
      super(line -> log(line));
    }

    @Override
    protected void titled() {
      log("override");
    }
  }

  @Test
  void aSubclassWithNoAnnotationsWorksAsItsBaseAndAnOverrideRunsOnce() {
    WidgetObserver.of(loop, new Unannotated()).setTitle("OK");
    assertThat(frame()).containsExactly("override", "base local");
  }

  @Test
  void soDoesAnAnonymousOne() {
    WidgetObserver.of(loop, new Widget(line -> log(line)) {}).setTitle("OK");
    assertThat(frame()).containsExactly("base titled", "base local");
  }

  class Retargeted extends Unannotated {
    @State int size;

    @Override
    @OnChange("size")
    protected void titled() {
      log("retargeted");
    }

    @Override
    @Computed("size")
    public int width() {
      return size;
    }

    @OnChange("width")
    void resized(int after) {
      log("width", after);
    }
  }

  @Test
  void anAnnotatedOverrideRunsOnceByItsOwnAnnotations() {
    Retargeted model = new Retargeted();
    WidgetObserver base = WidgetObserver.of(loop, model);
    base.widthValue().onChange((before, after) -> log("listener", after));
    base.setTitle("OK");
    assertThat(frame()).containsExactly("base local");
    model.size = 9;
    assertThat(frame()).containsExactly("retargeted", "width 9", "listener 9");
  }

  class Base {
    @State int n;

    @OnMount
    void mountBase() {
      log("mount base");
    }

    @Render
    void renderBase() {
      log("render base");
    }

    @OnChange
    void any(Changes changes) {
      changes.forEach(change -> log(change.path()));
    }

    void setN(int value) {
      n = value;
    }
  }

  class Derived extends Base {
    @State int m;

    @OnMount
    void mountDerived() {
      log("mount derived");
    }

    @Render
    void renderDerived() {
      log("render derived");
    }

    @Override
    void setN(int value) {
      n = m = 2 * value;
    }
  }

  @Test
  void aBaseMethodWithNoPathFollowsTheSubclassesMembersAndSettersAreVirtual() {
    Derived derived = new Derived();
    var observer = InheritanceTest_BaseObserver.of(loop, derived);
    assertThat(frame())
        .containsExactly("mount base", "mount derived", "render base", "render derived");
    derived.m = 1;
    assertThat(frame()).containsExactly("render base", "render derived", "m");
    observer.setN(2);
    assertThat(frame()).containsExactly("render base", "render derived", "n", "m");
  }

  @Test
  @SuppressWarnings({"UnusedVariable", "UnusedMethod"}) // only their annotations matter
  void annotationsOnALocalOrAnonymousClassAreAnErrorThatNamesIt() {
    class Local extends Base {
      @State int extra;
    }
    Base anonymous =
        new Base() {
          @Render
          void more() {}
        };
    for (Base model : List.of(new Local(), anonymous)) {
      assertThatThrownBy(() -> InheritanceTest_BaseObserver.of(loop, model))
          .hasMessageContaining(model.getClass().getName())
          .hasMessageMatching("(?s).*(top-level|nested|member).*");
    }
    assertThat(frame()).isEmpty();
  }

  static class Trimming extends Widget {
    @State int edits;

    Trimming() {
      super(line -> {});
    }

    void setTitle(String next) {
      title = next.trim();
      edits++;
    }
  }

  @Test
  void aSetterThatOnlyTheSubclassHasIsUsedByTheBasesObserverToo() {
    Trimming model = new Trimming();
    WidgetObserver base = WidgetObserver.of(loop, model);
    base.setTitle(" a ");
    assertThat(base.getTitle()).isEqualTo("a");
    base.titleBinding().set(" b ");
    assertThat(base.getTitle()).isEqualTo("b");
    assertThat(model.edits).isEqualTo(2);
  }

  class Measured extends Widget {
    @State int size;

    Measured() {
      super(line -> {});
    }

    @Override
    @Computed("size")
    public int width() {
      log("measured");
      return size;
    }
  }

  @Test
  void anAnnotatedOverrideOfAComputedValueIsEvaluatedOnceAndOnlyForItsOwnPaths() {
    Measured model = new Measured();
    WidgetObserver base = WidgetObserver.of(loop, model);
    skipFrame();
    base.setTitle("OK");
    assertThat(frame()).isEmpty();
    model.size = 9;
    assertThat(frame()).containsExactly("measured");
  }

  /** Stands for a class of a library that a program may run without. */
  static class Absent {}

  public static class Exporting extends Widget {
    public Exporting(Consumer<String> log) {
      super(log);
    }

    void export(Absent format) {}
  }

  @Test
  void aSubclassWhoseMethodNamesAnAbsentClassWorksAsItsBase() throws Exception {
    URL classes = getClass().getProtectionDomain().getCodeSource().getLocation();
    ClassLoader withoutAbsent =
        new URLClassLoader(new URL[] {classes}, getClass().getClassLoader()) {
          @Override
          public Class<?> loadClass(String name) throws ClassNotFoundException {
            if (name.equals(Absent.class.getName())) {
              throw new ClassNotFoundException(name);
            }
            boolean own = name.startsWith(InheritanceTest.class.getName());
            return own ? findClass(name) : super.loadClass(name);
          }
        };
    Class<?> type = withoutAbsent.loadClass(Exporting.class.getName());
    assertThatThrownBy(type::getDeclaredMethods).isInstanceOf(NoClassDefFoundError.class);
    Consumer<String> log = line -> log(line);
    Widget model = (Widget) type.getConstructor(Consumer.class).newInstance(log);

    WidgetObserver.of(loop, model).setTitle("OK");
    assertThat(frame()).containsExactly("base titled", "base local");
  }
}
