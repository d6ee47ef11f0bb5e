package dev.framewise.tests.javafx;

import dev.framewise.Environment;
import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.OnUnmount;
import dev.framewise.ScenePhase;
import java.util.ArrayList;
import java.util.List;

/** Records what happens to an object in a window. */
class Phases {
  @Environment ScenePhase phase;
  final List<ScenePhase> heard = new ArrayList<>();
  boolean visible;
  boolean unmounted;

  @OnChange("phase")
  void changed(ScenePhase now) {
    heard.add(now);
  }

  @OnAppear
  void appeared() {
    visible = true;
  }

  @OnDisappear
  void disappeared() {
    visible = false;
  }

  @OnUnmount
  void unmounted() {
    unmounted = true;
  }
}
