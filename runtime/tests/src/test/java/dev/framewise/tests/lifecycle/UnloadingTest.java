package dev.framewise.tests.lifecycle;

import static dev.framewise.tests.streams.Threads.awaitCollected;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Environment;
import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.Subject;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Plug-ins and web applications come and go with their class loaders. */
class UnloadingTest {
  /** Uses the loop that it is given, or one of its own, and returns what its handler heard. */
  public static final class Plugin implements Function<@Nullable Object, String> {
    static class Part {
      @Environment String greeting;
      @State String name = "";
      String heard = "";

      @OnChange("name")
      void named(String after) {
        heard = greeting + " " + after;
      }
    }

    static class Whole {
      @Child final Part part = new Part();
    }

    @Override
    public String apply(@Nullable Object shared) {
      if (shared != null) {
        return use((ManualLoop) shared);
      }
      try (ManualLoop own = FrameLoop.manual()) {
        return use(own);
      }
    }

    private static String use(ManualLoop loop) {
      loop.provide(String.class, "hello");
      Whole whole = new Whole();
      try (var observer = UnloadingTest_Plugin_WholeObserver.of(loop, whole)) {
        Subject<String> names = new Subject<>();
        observer.own(names.mergeWith(Events.just("")).listen(name -> whole.part.name = name));
        names.send("world");
        loop.tick();
      }
      loop.tick();
      return whole.part.heard;
    }
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  /** Runs the plug-in in a loader that has its own copy of each class whose name starts so. */
  @SuppressWarnings("unchecked")
  private static WeakReference<?> run(String prefix, @Nullable ManualLoop loop) throws Exception {
    ClassLoader others =
        new ClassLoader(Plugin.class.getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith(prefix)) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    URL[] path = {home(Plugin.class), home(FrameLoop.class)};
    try (URLClassLoader loader = new URLClassLoader(path, others)) {
      Object plugin = loader.loadClass(Plugin.class.getName()).getConstructor().newInstance();
      assertThat(((Function<@Nullable Object, String>) plugin).apply(loop))
          .isEqualTo("hello world");
      return new WeakReference<>(loader);
    }
  }

  @Test
  void aPluginsClassesAreUnloadedWhileTheLoopThatItUsedLives() throws Exception {
    try (ManualLoop loop = FrameLoop.manual()) {
      awaitCollected(run(UnloadingTest.class.getName(), loop));
    }
  }

  @Test
  void anApplicationIsUnloadedWithItsRuntimeWhileTheThreadThatItUsedLives() throws Exception {
    awaitCollected(run("dev.framewise", null));
  }
}
