package dev.framewise.tour;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.OnReceive;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;

/** A published field's stream gives every assignment; its change handler, only real changes. */
final class EveryAssignment {
  @Published int t = 1;
  @State String other = "a";

  @Render
  void render() {
    System.out.println("render");
  }

  @OnReceive("t")
  void assigned(int value) {
    System.out.println("t is assigned " + value);
  }

  @OnChange("t")
  void changed(int value) {
    System.out.println("t changes to " + value);
  }

  /** With no path this runs with every render, like SwiftUI's {@code onReceive(Just(t))}. */
  @OnChange(initial = true)
  void anything() {
    System.out.println("after the render, t is " + t);
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      EveryAssignmentObserver observer = EveryAssignmentObserver.of(loop, new EveryAssignment());
      loop.tick();

      System.out.println("> set t to 1, twice");
      observer.setT(1);
      observer.setT(1);
      loop.tick();

      System.out.println("> change the other field");
      observer.setOther("b");
      loop.tick();
    }
  }
}
