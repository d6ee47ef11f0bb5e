package dev.framewise.tour;

import dev.framewise.Environment;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.ScenePhase;
import dev.framewise.SceneScope;

/** An object in a scene gets that scene's phase. One outside gets the app's: the most active. */
final class Scenes {
  final String name;
  @Environment ScenePhase phase;

  Scenes(String name) {
    this.name = name;
  }

  @OnChange("phase")
  void changed(ScenePhase now) {
    System.out.println(name + " is " + now);
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      SceneScope window = loop.newScene();
      ScenesObserver.of(window, new Scenes("window"));
      ScenesObserver.of(loop, new Scenes("app"));
      loop.tick();

      System.out.println("> minimise the only window");
      window.setPhase(ScenePhase.BACKGROUND);
      loop.tick();

      System.out.println("> restore it");
      window.setPhase(ScenePhase.ACTIVE);
      loop.tick();

      System.out.println("> open a second window, and minimise the first");
      ScenesObserver.of(loop.newScene(), new Scenes("second window"));
      window.setPhase(ScenePhase.BACKGROUND);
      loop.tick();
    }
  }
}
