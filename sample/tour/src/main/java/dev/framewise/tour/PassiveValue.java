package dev.framewise.tour;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Render;
import dev.framewise.State;
import java.time.LocalTime;

/** A passive handler looks at a value that is not state, but only when real state changes. */
final class PassiveValue {
  static final class Store {
    LocalTime date = LocalTime.NOON;
  }

  final Store store = new Store();
  @State private int clicks;

  @Render
  void render() {
    System.out.println("clicks: " + clicks);
  }

  @OnChange(value = "store.date", passive = true)
  void dateChanged(LocalTime before, LocalTime after) {
    System.out.println("date: " + before + " -> " + after);
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      PassiveValue model = new PassiveValue();
      PassiveValueObserver.of(loop, model);
      loop.tick();

      for (int i = 0; i < 2; i++) {
        System.out.println("> a minute passes");
        model.store.date = model.store.date.plusMinutes(1);
        loop.tick();
      }
      for (int i = 0; i < 2; i++) {
        System.out.println("> click");
        model.clicks++;
        loop.tick();
      }
    }
  }
}
